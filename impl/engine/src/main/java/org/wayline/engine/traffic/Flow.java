/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.traffic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.WeightedPath;

/**
 * Traffic whose way is known.
 *
 * @param trafficClass its class, if it has one
 * @param kbps its measured rate
 * @param reservedKbps the bandwidth that is kept for it, used or not
 * @param weights the percentage of it that crosses each link, by link id
 */
public record Flow(Optional<TrafficClass> trafficClass, long kbps, long reservedKbps, Map<String, Integer> weights) {
    /** Weights split flows by hash. The model takes it that there are this many, of equal rate. */
    private static final int HASHED_FLOWS = 16;

    public Flow {
        weights = Map.copyOf(weights);
    }

    public static Flow of(TrafficClass trafficClass, long kbps, List<WeightedPath> paths) {
        var weights = new HashMap<String, Integer>();
        paths.forEach(path -> path.path().links().forEach(link -> weights.merge(link, path.weight(), Integer::sum)));
        return new Flow(Optional.of(trafficClass), kbps, 0, weights);
    }

    /** Returns the rate to plan for on a link. */
    public double kbpsOn(String link) {
        return kbps * share(weights.getOrDefault(link, 0));
    }

    /** Returns the share to plan for under a weight: a standard deviation more than the hash gives on average. */
    public static double share(int weight) {
        double mean = Math.min(1, (double) weight / WeightedPath.TOTAL_WEIGHT);
        return mean + Math.sqrt(mean * (1 - mean) / HASHED_FLOWS);
    }
}
