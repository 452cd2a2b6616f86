/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.command;

import org.wayline.cli.text.Terminal;
import org.wayline.lab.Trace;
import org.wayline.lab.system.LabException;
import org.wayline.lab.system.Programs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows the functions that a packet crosses. */
@Command(name = "trace", description = "Send a UDP packet, and show the functions that it crossed. Exits with 1 if it "
    + "is lost.")
final class TraceCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    NameOption name = new NameOption();

    @Parameters(index = "0", paramLabel = "FROM", description = "A host such as h1.")
    String from = "";

    @Parameters(index = "1", paramLabel = "TO", description = "Another host.")
    String to = "";

    @Option(names = "--port", paramLabel = "PORT",
        description = "The packet's source and destination port. Default: ${DEFAULT-VALUE}.")
    int port = Trace.DEFAULT_PORT;

    TraceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        var lab = FunctionCommand.open(name);
        var crossed = Trace.run(lab, lab.host(from), lab.host(to), port)
            .orElseThrow(() -> new LabException("the packet from " + from + " did not reach " + to));
        terminal.line(String.join(" > ", Programs.words(from, crossed, to)));
    }
}
