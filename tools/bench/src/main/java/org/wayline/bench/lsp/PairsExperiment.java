/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.lsp;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.wayline.bench.plot.BarChart;
import org.wayline.bench.rig.RepetitaFiles.Instance;
import org.wayline.cli.text.Table;

/** Plays {@link PairsWorkload}s to each algorithm, and holds the result against the claims of Lin and Lv. */
record PairsExperiment(String title, List<Sample> samples) {
    private static final String BALANCED = "balanced";
    private static final List<String> BASELINES = List.of("cspf", "wsp", "mira", "pooa");
    private static final List<String> ALGORITHMS = Stream.concat(BASELINES.stream(), Stream.of(BALANCED)).toList();
    private static final int DRAWS = 8;

    static PairsExperiment run(List<Instance> networks, List<Long> seeds, boolean departures) {
        var threads = ManagementFactory.getThreadMXBean();
        var samples = new ArrayList<Sample>();
        for (long seed : seeds) {
            var random = new SplittableRandom(seed);
            for (var network : networks.stream().map(Instance::network).filter(PairsWorkload::suits).toList()) {
                for (int draw = 0; draw < DRAWS; draw++) {
                    var workload = PairsWorkload.draw(network, random.nextLong(), departures);
                    for (var algorithm : ALGORITHMS) {
                        var books = new Books(network, algorithm);
                        long start = threads.getCurrentThreadCpuTime();
                        int rejected = workload.play(books);
                        samples.add(new Sample(seed, algorithm, workload.requests().size(), rejected,
                            threads.getCurrentThreadCpuTime() - start));
                    }
                }
            }
        }
        return new PairsExperiment("few pairs, " + (departures ? "with" : "no") + " departures", samples);
    }

    Table table() {
        var table = new Table(title, ">requests", ">rejected", ">%", ">CPU us per request");
        for (var algorithm : ALGORITHMS) {
            long requests = sum(algorithm, Sample::requests);
            table.row(algorithm, Long.toString(requests), Long.toString(rejected(algorithm)),
                String.format(Locale.ROOT, "%.2f", 100.0 * rejected(algorithm) / requests),
                String.format(Locale.ROOT, "%.1f", sum(algorithm, Sample::cpuNanos) / 1e3 / requests));
        }
        return table;
    }

    List<String> verdicts() {
        var best = BASELINES.stream().min(Comparator.comparingLong(this::rejected)).orElseThrow();
        return List.of(
            "Paper: pooa rejects less than mira and cspf. Less than mira: " + pooaBeats("mira") + "; than cspf: "
                + pooaBeats("cspf") + ".",
            String.format(Locale.ROOT, "Paper: pooa is 49 to 80 times as fast as mira. Here: %.1f times.",
                (double) sum("mira", Sample::cpuNanos) / sum("pooa", Sample::cpuNanos)),
            "Target: balanced rejects no more than the best of the four, " + best + ": " + rejected(BALANCED)
                + " against " + rejected(best) + (rejected(BALANCED) <= rejected(best) ? ", met." : ", MISSED."));
    }

    BarChart.Panel panel() {
        var seeds = samples.stream().map(Sample::seed).distinct()
            .map(seed -> new PairsExperiment(title, samples.stream().filter(each -> each.seed == seed).toList()))
            .toList();
        return new BarChart.Panel(title, BASELINES.stream().mapToDouble(this::fraction).min().orElseThrow(),
            ALGORITHMS.stream().map(algorithm -> new BarChart.Series(algorithm,
                seeds.stream().map(one -> one.fraction(algorithm)).toList())).toList());
    }

    private String pooaBeats(String other) {
        return rejected("pooa") < rejected(other) ? "yes" : "no";
    }

    private double fraction(String algorithm) {
        return (double) rejected(algorithm) / Math.max(1, rejected("cspf"));
    }

    private long rejected(String algorithm) {
        return sum(algorithm, Sample::rejected);
    }

    private long sum(String algorithm, ToLongFunction<Sample> figure) {
        return samples.stream().filter(sample -> sample.algorithm.equals(algorithm)).mapToLong(figure).sum();
    }

    record Sample(long seed, String algorithm, int requests, int rejected, long cpuNanos) {
    }
}
