/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.command;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.Exit;
import org.wayline.cli.restconf.RestconfException;
import org.wayline.cli.text.Terminal;
import org.wayline.lab.system.LabException;
import picocli.CommandLine;

/** What the programs that drive a lab have in common: their output, and how they report a failure. */
public final class Tool {
    private Tool() {
    }

    public static Terminal terminal() {
        return new Terminal(writer(FileDescriptor.out), writer(FileDescriptor.err));
    }

    /** Runs a command, and returns its exit status. */
    public static int execute(CommandLine parser, Terminal terminal, String... args) {
        return parser.setExpandAtFiles(false).setUsageHelpWidth(100)
            .setExecutionExceptionHandler((error, command, parsed) -> {
                if (!(error instanceof InvalidInputException || error instanceof RestconfException
                        || error instanceof LabException)) {
                    throw error;
                }
                var lines = error.getMessage().split("\n");
                terminal.error(lines[0]);
                Stream.of(lines).skip(1).forEach(terminal::note);
                return Exit.ERROR;
            }).execute(args);
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }
}
