/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wayline.bench.plot.BarChart;
import org.wayline.bench.rig.Folders;
import org.wayline.bench.rig.RepetitaFiles;
import org.wayline.bench.rig.RepetitaFiles.Instance;
import org.wayline.cli.text.Terminal;

/** Runs the admission experiments, and reports them. */
record AdmissionComparison(Terminal terminal, Folders folders, List<Long> seeds) {
    private static final int MOST_NODES = 110;

    void run() {
        var networks = networks();
        terminal.note("Offering the matrices of " + networks.size() + " networks");
        var moving = MatrixExperiment.run(networks, seeds, 1.1, true);
        var fixed = MatrixExperiment.run(networks, seeds, 1.5, false);
        terminal.table(moving.table());
        terminal.line(moving.target(0, 0.25));
        terminal.line("");
        terminal.table(fixed.table());
        terminal.line(fixed.target(0, 0.9));
        terminal.line(fixed.target(33, 0.85));
        var panels = new ArrayList<>(List.of(moving.panel(0.25), fixed.panel(0.9)));
        for (boolean departures : List.of(false, true)) {
            var pairs = PairsExperiment.run(networks, seeds, departures);
            terminal.line("");
            terminal.table(pairs.table());
            pairs.verdicts().forEach(terminal::line);
            panels.add(pairs.panel());
        }
        terminal.line("Plot: " + folders.write("lsp.svg", BarChart.draw("Rejections, as a fraction of CSPF's",
            "Less is better. A dot is one seed, and the dashed line is the target for balanced.", panels)));
    }

    private List<Instance> networks() {
        var found = folders.data().map(folder -> RepetitaFiles.read(folder, 2, MOST_NODES, terminal::note))
            .orElse(List.of());
        if (found.isEmpty()) {
            terminal.line("These are generated networks. The targets are set for REPETITA's: give them with --data.");
            return IntStream.of(15, 25, 35, 50).mapToObj(GeneratedNetwork::of).toList();
        }
        // The targets are set for the Topology Zoo's networks, which REPETITA keeps in a folder of their own.
        var zoo = found.stream()
            .filter(each -> String.valueOf(each.file().getParent()).toLowerCase(Locale.ROOT).contains("zoo")).toList();
        return zoo.isEmpty() ? found : zoo;
    }
}
