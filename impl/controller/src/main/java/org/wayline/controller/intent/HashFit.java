/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wayline.api.device.Aggregate;
import org.wayline.api.intent.Route;
import org.wayline.api.result.WeightedPath;

/**
 * Infers from the links' loads how the hash really split each class. A few large flows can fall far from the weights,
 * and the surplus on one path would else pass for traffic that stays when the class leaves.
 *
 * <p>This is a least-squares fit by coordinate descent. To book more than a link carries is an error; to book less is
 * hardly one, since other traffic may exist. So weight moves only off routes that are seen to lack it.
 */
final class HashFit {
    private static final int SWEEPS = 10;
    private static final int STEP = 10;
    private static final double UNEXPLAINED = 0.03;

    private final Map<String, LinkGauge> gauges;
    private final Map<String, Double> bookedKbps = new HashMap<>();
    private final Map<Aggregate, List<Share>> split = new LinkedHashMap<>();

    /** Takes the gauges of the links whose load is measured. */
    HashFit(Map<String, LinkGauge> gauges) {
        this.gauges = gauges;
    }

    void add(Aggregate aggregate, long kbps, List<Route> routes) {
        if (kbps == 0) {
            return;
        }
        var shares = routes.stream().map(route -> new Share(route, kbps)).toList();
        shares.forEach(share -> share.change(share.route.weight()));
        if (shares.size() > 1 && aggregate.trafficClass().isPresent()) {
            split.put(aggregate, shares);
        }
    }

    /** Returns the routes of each split class that carry some of it, with the weights that fit best. */
    Map<Aggregate, List<Route>> solve() {
        boolean improved = true;
        for (int i = 0; i < SWEEPS && improved; i++) {
            improved = false;
            for (var shares : split.values()) {
                for (var from : shares) {
                    for (var to : shares) {
                        improved |= from != to && shift(from, to);
                    }
                }
            }
        }
        return split.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey,
            entry -> entry.getValue().stream().filter(share -> share.weight > 0)
                .map(share -> new Route(share.route.trafficClass(), share.weight, share.route.segments())).toList()));
    }

    double kbpsOn(String link) {
        return bookedKbps.getOrDefault(link, 0d);
    }

    private static boolean shift(Share from, Share to) {
        int amount = Math.min(STEP, from.weight);
        // Rounding must not pass for a gain.
        if (from.change(-amount) + to.change(amount) < -1) {
            return true;
        }
        to.change(-amount);
        from.change(amount);
        return false;
    }

    private double error(String link) {
        var gauge = gauges.get(link);
        if (gauge == null) {
            return 0;
        }
        double over = Math.max(0, kbpsOn(link) - gauge.mostKbps());
        double under = Math.max(0, gauge.offeredKbps() - kbpsOn(link));
        return over * over + UNEXPLAINED * under * under;
    }

    /** What one route carries. */
    private final class Share {
        private final Route route;
        private final List<String> links;
        private final long classKbps;
        private int weight;

        Share(Route route, long classKbps) {
            this.route = route;
            this.classKbps = classKbps;
            links = route.links();
        }

        /** Adds weight, and returns by how much the error grows. */
        double change(int amount) {
            weight += amount;
            double kbps = (double) classKbps * amount / WeightedPath.TOTAL_WEIGHT;
            double growth = 0;
            for (var link : links) {
                growth -= error(link);
                bookedKbps.merge(link, kbps, Double::sum);
                growth += error(link);
                kbps *= gauges.containsKey(link) ? gauges.get(link).passed() : 1;
            }
            return growth;
        }
    }
}
