/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.lsp;

import java.util.stream.LongStream;
import org.wayline.api.InvalidInputException;
import org.wayline.bench.rig.Folders;
import org.wayline.bench.speed.Parts;
import org.wayline.bench.speed.Speed;
import org.wayline.cli.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code bench lsp} command. See docs/benchmarks.md. */
@Command(name = "lsp", showDefaultValues = true,
    description = "Rejections and time per request of the LSP algorithms. Needs no lab.")
public final class LspBenchmark implements Runnable {
    private final Terminal terminal;
    private final Folders folders;

    @Option(names = "--seeds", paramLabel = "N", description = "How many seeds.")
    int seeds = 3;
    @Option(names = "--first-seed", paramLabel = "N", description = "The first of them.")
    long firstSeed = 1;
    @Mixin
    Parts parts = new Parts();

    public LspBenchmark(Terminal terminal, Folders folders) {
        this.terminal = terminal;
        this.folders = folders;
    }

    @Override
    public void run() {
        if (seeds < 1) {
            throw new InvalidInputException("--seeds must be 1 or more");
        }
        folders.check();
        var chosen = LongStream.range(0, seeds).map(offset -> firstSeed + offset).boxed().toList();
        parts.run(() -> new AdmissionComparison(terminal, folders, chosen).run(),
            () -> new Speed(terminal, folders).lsp());
    }
}
