/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.wayline.api.network.Link;
import org.wayline.api.request.Objective;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Route;

/**
 * Weighs the paths of one class after another. A path's weight is its quality times the rate that it could carry
 * beside the class's other paths: its max-min fair share of the free capacity, found by progressive filling
 * (Bertsekas and Gallager, "Data Networks", 1992) in O(k * k * hops) for k paths.
 */
final class Shares {
    /** A request states no demand, so each class is taken to use this part of what its paths could carry. */
    private static final double TAKEN = 0.25;
    /** Quality falls with this power of the ratio by which a path is worse. */
    private static final double STEEPNESS = 2;

    private final Reservations reservations;
    private final Map<Integer, Double> takenKbps = new HashMap<>();

    Shares(Reservations reservations) {
        this.reservations = reservations;
    }

    /** Weighs a class's paths, and sets aside what it takes from the classes that follow. */
    List<WeightedPath> take(List<Route> routes, ToDoubleFunction<Route> regret) {
        var rates = fairRates(routes);
        double total = Arrays.stream(rates).sum();
        var scores = new double[routes.size()];
        Arrays.setAll(scores, i -> (total > 0 ? rates[i] : 1) * quality(routes.get(i), regret));
        var weights = apportion(scores);
        var paths = new ArrayList<WeightedPath>();
        for (int i = 0; i < weights.length; i++) {
            double kbps = Math.min(rates[i], TAKEN * total * weights[i] / WeightedPath.TOTAL_WEIGHT);
            routes.get(i).links().forEach(link -> takenKbps.merge(link, kbps, Double::sum));
            paths.add(new WeightedPath(routes.get(i).toPath(Objective.IGP), weights[i]));
        }
        return List.copyOf(paths);
    }

    /** Every class minds lost packets. Quality stays above zero, so that some path has a score. */
    private static double quality(Route route, ToDoubleFunction<Route> regret) {
        return StrictMath.exp(-STEEPNESS * regret.applyAsDouble(route)) * (Link.TOTAL_LOSS_PPM + 1 - route.lossPpm());
    }

    private double[] fairRates(List<Route> routes) {
        var rising = new TreeMap<Integer, BitSet>();
        for (int i = 0; i < routes.size(); i++) {
            for (int link : routes.get(i).links().toArray()) {
                rising.computeIfAbsent(link, key -> new BitSet()).set(i);
            }
        }
        var left = new HashMap<Integer, Double>();
        rising.keySet()
            .forEach(link -> left.put(link, reservations.spareKbps(link) - takenKbps.getOrDefault(link, 0d)));
        ToDoubleFunction<Integer> level = link -> Math.max(0, left.get(link)) / rising.get(link).cardinality();
        var rates = new double[routes.size()];
        while (!rising.isEmpty()) {
            var bottleneck = Collections.min(rising.keySet(), Comparator.comparingDouble(level));
            double rate = level.applyAsDouble(bottleneck);
            for (int stopped : rising.get(bottleneck).stream().toArray()) {
                rates[stopped] = rate;
                routes.get(stopped).links().forEach(link -> {
                    left.merge(link, -rate, Double::sum);
                    rising.get(link).clear(stopped);
                });
            }
            rising.values().removeIf(BitSet::isEmpty);
        }
        return rates;
    }

    /** Gives each path one point, and the rest one by one by the Sainte-Lague rule. */
    static int[] apportion(double[] scores) {
        var weights = new int[scores.length];
        Arrays.fill(weights, 1);
        for (int given = scores.length; given < WeightedPath.TOTAL_WEIGHT; given++) {
            int neediest = 0;
            for (int i = 1; i < scores.length; i++) {
                if (scores[i] / (weights[i] + 0.5) > scores[neediest] / (weights[neediest] + 0.5)) {
                    neediest = i;
                }
            }
            weights[neediest]++;
        }
        return weights;
    }
}
