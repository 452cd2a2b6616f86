/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.NodeHeap;

/**
 * A utilization that no routing can beat, even one that splits demands freely. For one thread.
 *
 * <p>Under any link weights, traffic pays at least its shortest distance, so the worst utilization is at least that
 * sum over the weighted capacity. Good weights are the gradient of the {@link Potential} at a good fractional routing,
 * which the method of Frank and Wolfe (1956) approaches. The same weights point to the tight cuts.
 */
final class LowerBound {
    private static final int MOST_PASSES = 300;
    private static final double SOFTEST = 10;
    private static final double SHARPEST = 5000;
    private static final double SHARPENING = 1.3;
    private static final double HEAVIEST = 1e9;
    private static final double JUST_UNDER_ONE = 1 - 1e-11;
    private static final int HALVINGS = 16;

    private final Problem problem;
    private final Graph graph;
    private final Pools pools;
    private final Spill spill;
    private final List<Cut> cuts;
    private final SplittableRandom random;
    /** The loads of the fractional routing, and those of the shortest paths as far as this pass has come. */
    private final double[] kbps;
    private final double[] shortestKbps;
    private final long[] weights;
    private double sharpness = SOFTEST;
    private int target;
    private int passes;
    private double value;

    LowerBound(Problem problem, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        graph = problem.graph;
        pools = problem.pools;
        spill = new Spill(graph);
        cuts = List.of(new Cut(problem, false), new Cut(problem, true));
        kbps = problem.igpKbps.clone();
        shortestKbps = Arrays.stream(pools.fixedKbps).asDoubleStream().toArray();
        weights = new long[pools.count()];
        value = pools.worst(shortestKbps);
        for (var cut : cuts) {
            for (int node = 0; node < graph.nodeCount(); node++) {
                value = Math.max(value, cut.flip(node));
                cut.flip(node);
            }
        }
        weigh();
    }

    double value() {
        return value * JUST_UNDER_ONE;
    }

    boolean isFinal() {
        return passes >= MOST_PASSES;
    }

    /** Routes the traffic to one more node, unless there is no more to gain. */
    void step() {
        if (isFinal()) {
            return;
        }
        if (problem.demands.to[target].length > 0) {
            spill.aim(weights, Dijkstra.to(graph, target, weights, this::isUsable));
            problem.demands.pour(target, spill);
            spill.drain((link, amount) -> shortestKbps[pools.ofLink[link]] += amount);
        }
        target = (target + 1) % graph.nodeCount();
        if (target == 0) {
            endPass();
        }
    }

    /** A closed link is of no use unless the IGP puts traffic on it. */
    private boolean isUsable(int link) {
        return !pools.closed[link] || problem.igpKbps[pools.ofLink[link]] > pools.fixedKbps[pools.ofLink[link]];
    }

    private void endPass() {
        double shortest = 0;
        double present = 0;
        double capacity = 0;
        for (int pool = 0; pool < kbps.length; pool++) {
            double unrated = problem.givenKbps(pool) - pools.fixedKbps[pool];
            shortest += weights[pool] * (shortestKbps[pool] + unrated);
            present += weights[pool] * (kbps[pool] + unrated);
            capacity += (double) weights[pool] * pools.capacityKbps[pool];
        }
        value = Math.max(value, shortest / capacity);
        sweep();
        double worst = pools.worst(kbps);
        // Sharpen once the softness costs more of the gap than the routing does.
        if (present - shortest < worst * capacity - present) {
            sharpness = Math.min(SHARPEST, sharpness * SHARPENING);
        }
        double share = bestShare(worst);
        for (int pool = 0; pool < kbps.length; pool++) {
            kbps[pool] += share * (shortestKbps[pool] - kbps[pool]);
            shortestKbps[pool] = pools.fixedKbps[pool];
        }
        passes++;
        weigh();
    }

    /** Returns how far towards the shortest paths the potential is least. */
    private double bestShare(double worst) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < HALVINGS; i++) {
            double share = (low + high) / 2;
            double slope = 0;
            for (int pool = 0; pool < kbps.length; pool++) {
                double change = shortestKbps[pool] - kbps[pool];
                slope += change * gradient(pool, kbps[pool] + share * change, worst);
            }
            low = slope < 0 ? share : low;
            high = slope < 0 ? high : share;
        }
        return high;
    }

    private double gradient(int pool, double load, double worst) {
        return Potential.term(sharpness * (load * pools.perKbps[pool] / worst - 1)) * pools.perKbps[pool];
    }

    private void weigh() {
        double worst = pools.worst(kbps);
        var gradients = IntStream.range(0, kbps.length).mapToDouble(pool -> gradient(pool, kbps[pool], worst))
            .toArray();
        double steepest = Arrays.stream(gradients).max().orElse(1);
        Arrays.setAll(weights, link -> 1 + (long) (HEAVIEST * gradients[pools.ofLink[link]] / steepest));
    }

    /** Tries the cuts around the start of a heavy link, and around its end. */
    private void sweep() {
        long drawn = random.nextLong(Arrays.stream(weights).sum());
        int link = 0;
        while (drawn >= weights[link]) {
            drawn -= weights[link++];
        }
        sweep(cuts.getFirst(), Dijkstra.from(graph, graph.source(link), weights, any -> true));
        sweep(cuts.getLast(), Dijkstra.to(graph, graph.destination(link), weights, any -> true));
    }

    private void sweep(Cut cut, long[] distances) {
        var nearestFirst = new NodeHeap();
        for (int node = 0; node < distances.length; node++) {
            nearestFirst.add(distances[node], node);
        }
        while (!nearestFirst.isEmpty()) {
            value = Math.max(value, cut.flip(nearestFirst.poll()));
        }
        cut.clear();
    }
}
