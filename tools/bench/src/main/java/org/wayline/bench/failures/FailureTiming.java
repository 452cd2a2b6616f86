/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.failures;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wayline.bench.lsp.GeneratedNetwork;
import org.wayline.bench.rig.RepetitaFiles;
import org.wayline.cli.text.Terminal;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.planning.Loads;
import org.wayline.engine.planning.Matrix;
import org.wayline.engine.planning.failure.Convergence;
import org.wayline.engine.planning.failure.Failure;
import org.wayline.engine.planning.failure.Failures;

/** Times all single-link failures of a network, repaired and recomputed. See docs/benchmarks.md. */
public final class FailureTiming {
    private static final String WANTED = "Cogentco";
    private static final int WANTED_NODES = 197;
    private static final int WARM_UPS = 3;
    private static final int ROUNDS = 7;
    private static final double MAX_SHARE = 0.2;
    private static final double TOLERANCE = 1e-9;

    private FailureTiming() {
    }

    /** Prints the figures for Cogentco, or for a generated network of its size where the data lacks it. */
    public static void run(Optional<Path> data, Terminal terminal) {
        var instance = data.stream()
            .flatMap(folder -> RepetitaFiles.read(folder, WANTED_NODES, WANTED_NODES, terminal::note).stream())
            .filter(each -> WANTED.equals(each.name())).findFirst();
        if (data.isPresent() && instance.isEmpty()) {
            terminal.note("--data has no " + WANTED + ".graph, so a generated network takes its place");
        }
        report(instance.orElseGet(() -> GeneratedNetwork.of(WANTED_NODES))).forEach(terminal::line);
        terminal.flush();
    }

    static List<String> report(RepetitaFiles.Instance instance) {
        var graph = Graph.of(instance.network());
        var failures = Failures.each(graph, Failure.Kind.LINK);
        // The baseline gets its graphs and its grouped demands for nothing, so that only routing counts against it.
        var failed = failures.stream().map(failure -> Graph.of(failure.applyTo(instance.network()))).toList();
        var matrix = Matrix.of(graph, instance.demands());
        var rounds = new ArrayList<Round>();
        for (int i = 0; i < WARM_UPS + ROUNDS; i++) {
            long start = cpuNanos();
            var repaired = failures.stream().map(Convergence.of(graph, instance.demands())::after).toList();
            long between = cpuNanos();
            var recomputed = failed.stream().map(each -> Loads.of(each, matrix)).toList();
            rounds.add(new Round(between - start, cpuNanos() - between));
            for (int k = 0; k < failures.size(); k++) {
                requireSame(graph, failures.get(k), repaired.get(k), recomputed.get(k));
            }
        }
        var median = rounds.stream().skip(WARM_UPS).sorted(Comparator.comparingDouble(Round::share)).toList()
            .get(ROUNDS / 2);
        return List.of(
            String.format(Locale.ROOT, "All %d link failures of %s, with %d demands: %.0f ms of CPU repaired, %.0f ms "
                + "recomputed, the same answers.", failures.size(), instance.name(), instance.demands().size(),
                median.repairedNanos / 1e6, median.recomputedNanos / 1e6),
            String.format(Locale.ROOT, "Target: repair takes at most %.2f of the time: %.2f, %s.", MAX_SHARE,
                median.share(), median.share() <= MAX_SHARE ? "met" : "MISSED"));
    }

    static void requireSame(Graph graph, Failure failure, Loads repaired, Loads recomputed) {
        if (repaired.lostKbps() != recomputed.lostKbps() || repaired.lostDemands() != recomputed.lostDemands()
                || !IntStream.range(0, graph.linkCount()).allMatch(link ->
                    Math.abs(repaired.kbps(link) - recomputed.kbps(link)) <= TOLERANCE * (1 + recomputed.kbps(link)))) {
            throw new IllegalStateException("repair and recomputation differ when " + failure.name() + " fails");
        }
    }

    private static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private record Round(long repairedNanos, long recomputedNanos) {
        double share() {
            return (double) repairedNanos / recomputedNanos;
        }
    }
}
