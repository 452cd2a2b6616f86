/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The launcher's entry point. */
@Command(name = "./wayline",
    subcommands = {StartCommand.class, StopCommand.class, StatusCommand.class, ClusterCommand.class,
        SummaryCommand.class})
public final class Main {
    @Option(names = {"-h", "--help"}, usageHelp = true, scope = ScopeType.INHERIT, description = "Show this help.")
    boolean help;

    private Main() {
    }

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main()).setExecutionExceptionHandler((failure, command, parsed) -> {
            // The message of a file system exception is often just a path, so its type has to show too.
            command.getErr().println("wayline: "
                + (failure instanceof LaunchException ? failure.getMessage() : failure));
            return 1;
        }).execute(args));
    }

    /** The root of the checkout, as the script passes it. */
    static Path checkout() {
        return Path.of(System.getProperty("wayline.checkout", "")).toAbsolutePath();
    }

    /** The built distribution in a checkout, or the root of an unpacked archive, as the script passes it. */
    static Path distribution() {
        return checkout().resolve(System.getProperty("wayline.distribution", "karaf/target/assembly"));
    }
}
