/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.console;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.support.CommandException;
import org.apache.karaf.shell.support.table.ShellTable;
import org.opendaylight.mdsal.binding.api.DataBroker;

/** A command that prints one table. */
abstract class Listing implements Action {
    @Reference
    DataBroker broker;

    @Option(name = "--no-format", description = "Separates the columns by tabs, with no header")
    boolean noFormat;

    private final List<String> columns;

    Listing(String... columns) {
        this.columns = List.of(columns);
    }

    /** Returns the rows in their order. A null cell is shown empty. */
    abstract Stream<Object[]> rows(Holdings holdings) throws CommandException;

    // Karaf points standard output at the session, or at the next command of a pipe.
    @SuppressWarnings("checkstyle:RegexpSinglelineJava")
    @Override
    public final Object execute() throws CommandException {
        var table = new ShellTable();
        columns.forEach(table::column);
        rows(Holdings.read(broker)).forEach(row -> table.addRow()
            .addContent(Stream.of(row).map(cell -> Text.harmless(Objects.toString(cell, ""))).toArray()));
        table.print(System.out, !noFormat);
        return null;
    }

    static Object[] row(Object... cells) {
        return cells;
    }
}
