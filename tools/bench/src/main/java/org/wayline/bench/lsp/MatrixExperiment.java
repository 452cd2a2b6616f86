/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.lsp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.request.LspRequest;
import org.wayline.bench.plot.BarChart;
import org.wayline.bench.rig.RepetitaFiles.Instance;
import org.wayline.cli.text.Table;

/** Offers each demand of a traffic matrix once, in random order, and finds the rejected share of the bandwidth. */
record MatrixExperiment(String title, List<Sample> samples) {
    private static final String BALANCED = "balanced";
    /** CSPF by hops and by metric. A target is held against whichever rejects less. */
    private static final List<String> CSPFS = List.of("cspf", "exact");
    private static final List<String> ALGORITHMS = List.of("cspf", "exact", BALANCED);
    /** In a small matrix the order matters much, so each seed draws orders until it has made this many offers. */
    private static final int OFFERS = 4000;

    /** Runs the experiment. Only the default algorithm is allowed moves. */
    static MatrixExperiment run(List<Instance> networks, List<Long> seeds, double scale, boolean moves) {
        var samples = new ArrayList<Sample>();
        for (var network : networks) {
            var empty = new Books(network.network(), "exact");
            var requests = network.demands().stream().filter(each -> !each.source().equals(each.destination()))
                .map(each -> Books.request(each.source(), each.destination(), Math.round(scale * each.bandwidthKbps())))
                .filter(request -> request.bandwidthKbps() > 0 && empty.find(request).isPresent()).toList();
            for (long seed : requests.isEmpty() ? List.<Long>of() : seeds) {
                for (var algorithm : ALGORITHMS) {
                    var random = new SplittableRandom(seed);
                    double share = IntStream.range(0, Math.ceilDiv(OFFERS, requests.size())).mapToDouble(order ->
                        rejectedShare(new Books(network.network(), algorithm), requests, random,
                            moves && algorithm.equals(BALANCED))).average().orElseThrow();
                    samples.add(new Sample(network.name(), network.network().nodes().size(), seed, algorithm, share));
                }
            }
        }
        return new MatrixExperiment(scale + " times the matrix, " + (moves ? "with moves" : "no moves"), samples);
    }

    private static double rejectedShare(Books books, List<LspRequest> requests, SplittableRandom random,
            boolean moves) {
        var order = new ArrayList<>(requests);
        Collections.shuffle(order, random);
        double rejected = 0;
        for (int i = 0; i < order.size(); i++) {
            var request = order.get(i);
            if (!(moves ? books.offerWithMoves("lsp" + i, request) : books.offer("lsp" + i, request))) {
                rejected += request.bandwidthKbps();
            }
        }
        return rejected / requests.stream().mapToDouble(LspRequest::bandwidthKbps).sum();
    }

    Table table() {
        var table = new Table(title + ": % rejected", ">nodes", ">cspf", ">exact", ">" + BALANCED);
        samples.stream().map(sample -> Map.entry(sample.network, sample.nodes)).distinct().forEach(network ->
            row(table, network.getKey(), network.getValue().toString(), each -> each.network.equals(network.getKey())));
        row(table, "sum", "", any -> true);
        return table;
    }

    /** Holds the sum over the networks of at least so many nodes against its target. */
    String target(int fewestNodes, double most) {
        double fraction = fraction(BALANCED, sample -> sample.nodes >= fewestNodes);
        return String.format(Locale.ROOT, "Target: at most %s of CSPF's sum%s: %s", most,
            fewestNodes == 0 ? "" : " over the networks of " + fewestNodes + " nodes or more",
            Double.isNaN(fraction) ? "not judged, as nothing was rejected."
                : String.format(Locale.ROOT, "%.3f, %s.", fraction, fraction <= most ? "met" : "MISSED"));
    }

    BarChart.Panel panel(double target) {
        return new BarChart.Panel(title, target, ALGORITHMS.stream().map(algorithm -> new BarChart.Series(algorithm,
            samples.stream().map(Sample::seed).distinct().map(seed -> fraction(algorithm, each -> each.seed == seed))
                .filter(Double::isFinite).toList())).toList());
    }

    private void row(Table table, String name, String nodes, Predicate<Sample> part) {
        long seeds = samples.stream().map(Sample::seed).distinct().count();
        table.row(Stream.concat(Stream.of(name, nodes), ALGORITHMS.stream()
            .map(algorithm -> String.format(Locale.ROOT, "%.2f", 100 * sum(algorithm, part) / seeds)))
            .toArray(String[]::new));
    }

    private double fraction(String algorithm, Predicate<Sample> part) {
        return sum(algorithm, part) / CSPFS.stream().mapToDouble(cspf -> sum(cspf, part)).min().orElseThrow();
    }

    private double sum(String algorithm, Predicate<Sample> part) {
        return samples.stream().filter(part).filter(sample -> sample.algorithm.equals(algorithm))
            .mapToDouble(Sample::share).sum();
    }

    record Sample(String network, int nodes, long seed, String algorithm, double share) {
    }
}
