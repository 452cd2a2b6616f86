/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench;

import java.util.List;
import org.wayline.bench.chain.ChainBenchmark;
import org.wayline.bench.lsp.LspBenchmark;
import org.wayline.bench.optimize.OptimizeBenchmark;
import org.wayline.bench.qos.QosBenchmark;
import org.wayline.bench.restconf.RestconfBenchmark;
import org.wayline.bench.rig.Folders;
import org.wayline.bench.sr.SrBenchmark;
import org.wayline.cli.text.Terminal;
import org.wayline.lab.command.Tool;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code bench} command. A new benchmark is a {@link Runnable} subcommand that has a default for each option. */
@Command(name = "wayline bench", description = "Run every benchmark, or the one that is named.")
public final class Main implements Runnable {
    @Option(names = {"-h", "--help"}, usageHelp = true, scope = CommandLine.ScopeType.INHERIT,
        description = "Show this help.")
    boolean help;
    @Mixin
    Folders folders = new Folders();

    private final List<Runnable> benchmarks;

    private Main(Terminal terminal) {
        benchmarks = List.of(new QosBenchmark(terminal, folders), new SrBenchmark(terminal, folders),
            new LspBenchmark(terminal, folders), new ChainBenchmark(terminal, folders),
            new OptimizeBenchmark(terminal, folders), new RestconfBenchmark(terminal, folders));
    }

    public static void main(String[] args) {
        var terminal = Tool.terminal();
        var main = new Main(terminal);
        var parser = new CommandLine(main);
        main.benchmarks.forEach(parser::addSubcommand);
        System.exit(Tool.execute(parser, terminal, args));
    }

    @Override
    public void run() {
        benchmarks.forEach(Runnable::run);
    }
}
