/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import org.wayline.cli.command.FileErrors;
import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code export} command. */
@Command(description = "Write a network, with the values in force, as a file that import reads.",
    footer = {"  wayline export europe --output europe.json", "  wayline export europe --format csv"})
public final class ExportCommand implements Runnable {
    private final Session session;

    @Parameters(paramLabel = "NETWORK", arity = "0..1", description = NetworkCommands.DEFAULT_NETWORK)
    private String network;

    @Option(names = "--format", paramLabel = "json|csv",
        description = "CSV holds the links alone. Default: json, unless the output file ends in .csv.")
    private Written format;

    @Option(names = {"-o", "--output"}, paramLabel = "FILE", description = "Default: standard output.")
    private Path output;

    @Option(names = "--force", description = "Overwrite the output file.")
    private boolean force;

    public ExportCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        var name = NetworkOption.resolve(session, network);
        boolean csvFile = output != null && output.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
        var chosen = requireNonNullElse(format, csvFile ? Written.CSV : Written.JSON);
        var answer = session.restconf().rpc("wayline-network:export-network",
            Entry.empty().with("name", name).with("format", chosen));
        var content = answer.text("content");
        if (output != null) {
            write(content);
            session.print(Entry.empty().with("file", output.toString()),
                terminal -> terminal.line("Wrote '" + name + "' to " + output + "."));
        } else if (chosen == Written.JSON) {
            session.terminal().file(content);
        } else {
            session.print(answer, terminal -> terminal.file(content));
        }
    }

    private void write(String content) {
        try {
            Files.writeString(output, content, force ? StandardOpenOption.CREATE : StandardOpenOption.CREATE_NEW,
                StandardOpenOption.TRUNCATE_EXISTING);
        } catch (IOException e) {
            throw FileErrors.cannot("write", output, e);
        }
    }

    private enum Written {
        JSON, CSV
    }
}
