/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.sr;

import java.util.Optional;
import org.wayline.api.InvalidInputException;
import org.wayline.bench.rig.Folders;
import org.wayline.bench.rig.Seeds;
import org.wayline.bench.speed.Parts;
import org.wayline.bench.speed.Speed;
import org.wayline.cli.text.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code bench sr} command. See docs/benchmarks.md. */
@Command(name = "sr", showDefaultValues = true,
    description = "Delay and hops of the SR algorithms under load, in a queueing model; and speed. Needs no lab.")
public final class SrBenchmark implements Runnable {
    private final Terminal terminal;
    private final Folders folders;

    @Mixin
    Seeds seeds = new Seeds();
    @Option(names = "--pairs", paramLabel = "N", description = "Pairs of ends for each network, load and seed.")
    int pairs = 100;
    @Option(names = "--networks", paramLabel = "N", description = "How many REPETITA networks to take from --data.")
    int networks = 3;
    @Option(names = "--waypoints", paramLabel = "SETTINGS", showDefaultValue = CommandLine.Help.Visibility.NEVER,
        description = "Other settings for that algorithm, such as beta=50,alpha=1.")
    Optional<String> settings = Optional.empty();

    @Mixin
    Parts parts = new Parts();

    public SrBenchmark(Terminal terminal, Folders folders) {
        this.terminal = terminal;
        this.folders = folders;
    }

    @Override
    public void run() {
        if (pairs < 1 || networks < 1) {
            throw new InvalidInputException("--pairs and --networks must be 1 or more");
        }
        folders.check();
        parts.run(new ThesisComparison(terminal, folders, seeds.list(), pairs, networks, settings)::run,
            () -> new Speed(terminal, folders).sr());
    }
}
