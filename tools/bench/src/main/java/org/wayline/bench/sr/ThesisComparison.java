/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.sr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.wayline.bench.rig.Folders;
import org.wayline.cli.text.Terminal;

/** Compares the SR algorithms under load, and holds the result against the claims of Lai's thesis. */
record ThesisComparison(Terminal terminal, Folders folders, List<Long> seeds, int pairs, int networks,
        Optional<String> settings) {
    private static final List<Integer> PEAK_PERCENTS = List.of(50, 90, 120);

    void run() {
        var topologies = new ArrayList<LongFunction<Topology>>();
        topologies.add(seed -> Topology.fatTree());
        topologies.add(Topology::randomCarrier);
        folders.data().ifPresent(folder -> Repetita.read(folder, networks, terminal::note)
            .forEach(topology -> topologies.add(seed -> topology)));
        var samples = new ArrayList<Sample>();
        for (var topology : topologies) {
            var first = topology.apply(seeds.getFirst());
            terminal.note("Routing on " + first.name() + ", " + first.network().nodes().size() + " nodes");
            for (int peak : PEAK_PERCENTS) {
                samples.addAll(seeds.parallelStream()
                    .map(seed -> Trial.run(topology.apply(seed).tuned(settings), peak, seed, pairs))
                    .flatMap(List::stream).toList());
            }
        }
        report(new Findings(samples));
    }

    private void report(Findings findings) {
        terminal.line("All figures are from a queueing model, and none from BMv2: " + QueueingModel.DESCRIPTION + ".");
        terminal.line("The load is what the busiest link is offered. Seeds: " + seeds.size()
            + "; pairs for each: " + pairs + "; SID limit: " + Trial.SID_LIMIT
            + settings.map(text -> "; waypoints: " + text).orElse("") + ".");
        for (var table : List.of(findings.table("mean delay, ms", Sample::meanMs),
                findings.table("worst-branch delay, ms", Sample::worstMs), findings.table("hops", Sample::hops),
                findings.claims())) {
            terminal.line("");
            terminal.table(table);
        }
        terminal.line("");
        findings.fallbacks().forEach(terminal::line);
        terminal.line(findings.target());
        terminal.line("Plot: " + folders.write("sr.svg", findings.plot()));
        terminal.line("Each run: " + folders.write("sr.csv", findings.csv()));
    }
}
