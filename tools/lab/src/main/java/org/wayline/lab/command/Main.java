/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.command;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code lab} command. */
@Command(name = "wayline lab", description = "Open vSwitch or BMv2 with hosts, or FRR routers, on the controller.",
    footer = {"", "  wayline lab up --fat-tree 4 --rate 10M", "  wayline lab exec h1 ping -c 3 10.0.0.16",
        "  wayline lab link edge1 agg1 --delay 20ms", "  wayline lab down", "",
        "  wayline lab up --routers", "  wayline lab exec London vtysh -c 'show sr-te policy'", "",
        "  wayline lab up --p4", "  wayline lab exec h1 ping -c 3 fd00:2::2", "  wayline lab restart north"})
public final class Main {
    @Option(names = {"-h", "--help"}, usageHelp = true, scope = CommandLine.ScopeType.INHERIT,
        description = "Show this help.")
    boolean help;

    private Main() {
    }

    public static void main(String[] args) {
        var terminal = Tool.terminal();
        var parser = new CommandLine(new Main()).addSubcommand(new UpCommand(terminal))
            .addSubcommand(new DownCommand(terminal)).addSubcommand(new StatusCommand(terminal))
            .addSubcommand(new CommandLine(new ExecCommand()).setStopAtPositional(true))
            .addSubcommand(new LinkCommand(terminal)).addSubcommand(new RestartCommand(terminal))
            .addSubcommand(new FunctionCommand(terminal)).addSubcommand(new TraceCommand(terminal))
            .addSubcommand(new CompileCommand(terminal));
        System.exit(Tool.execute(parser, terminal, args));
    }
}
