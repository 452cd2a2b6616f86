/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.lsp;

import org.wayline.bench.rig.Folders;
import org.wayline.bench.rig.Seeds;
import org.wayline.bench.speed.Parts;
import org.wayline.bench.speed.Speed;
import org.wayline.cli.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code bench lsp} command. See docs/benchmarks.md. */
@Command(name = "lsp", showDefaultValues = true,
    description = "Rejections and time per request of the LSP algorithms. Needs no lab.")
public final class LspBenchmark implements Runnable {
    private final Terminal terminal;
    private final Folders folders;

    @Mixin
    Seeds seeds = new Seeds();
    @Mixin
    Parts parts = new Parts();

    public LspBenchmark(Terminal terminal, Folders folders) {
        this.terminal = terminal;
        this.folders = folders;
    }

    @Override
    public void run() {
        var chosen = seeds.list();
        folders.check();
        parts.run(() -> new AdmissionComparison(terminal, folders, chosen).run(),
            () -> new Speed(terminal, folders).lsp());
    }
}
