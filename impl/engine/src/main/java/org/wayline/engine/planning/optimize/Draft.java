/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A plan under change, with its loads. For one thread. */
final class Draft {
    /** Keeping a policy that is in force is less work than making one, but more than having none. */
    private static final double BURDEN_OF_KEEPING = 0.25;
    private static final double SHARPNESS_OF_SHRINKING = 30;

    final Pressure pressure;
    final Footprints footprints;

    private final Way[] inForce;
    private final List<Way> policies = new ArrayList<>();
    /** Each demand's place among the policies, or -1. */
    private final int[] places;
    private double burden;

    /** Begins with the policies that are in force. */
    Draft(Problem problem, Footprints footprints, List<Way> policiesInForce) {
        this.footprints = footprints;
        pressure = new Pressure(problem);
        inForce = new Way[problem.demands.count()];
        policiesInForce.forEach(way -> inForce[way.demand] = way);
        places = new int[inForce.length];
        Arrays.fill(places, -1);
        restore(policiesInForce);
    }

    void restore(List<Way> ways) {
        policies.forEach(way -> places[way.demand] = -1);
        policies.clear();
        burden = 0;
        pressure.reset();
        ways.forEach(this::move);
    }

    int size() {
        return policies.size();
    }

    Way policy(int place) {
        return policies.get(place);
    }

    boolean hasPolicy(int demand) {
        return places[demand] >= 0;
    }

    Way way(int demand) {
        return hasPolicy(demand) ? policies.get(places[demand]) : footprints.igp(demand);
    }

    double burden() {
        return burden;
    }

    double burden(Way way) {
        if (!way.isPolicy()) {
            return 0;
        }
        var earlier = inForce[way.demand];
        return earlier != null && Arrays.equals(earlier.segments, way.segments) ? BURDEN_OF_KEEPING : 1;
    }

    /** Sends a demand another way, and returns the change of the potential. */
    double move(Way way) {
        var old = way(way.demand);
        burden += burden(way) - burden(old);
        if (old.isPolicy()) {
            var last = policies.removeLast();
            if (last.demand != way.demand) {
                policies.set(places[way.demand], last);
                places[last.demand] = places[way.demand];
            }
            places[way.demand] = -1;
        }
        if (way.isPolicy()) {
            places[way.demand] = policies.size();
            policies.add(way);
        }
        return pressure.remove(old) + pressure.add(way);
    }

    void drop(Way policy) {
        move(footprints.igp(policy.demand));
    }

    /** Returns what dropping a policy would add to the potential. */
    double worth(Way policy) {
        var igp = footprints.igp(policy.demand);
        final double change = pressure.remove(policy) + pressure.add(igp);
        pressure.remove(igp);
        pressure.add(policy);
        return change;
    }

    /** Drops policies, the smallest first, until dropping any other would raise the worst utilization. */
    void prune() {
        int before;
        do {
            before = size();
            double ceiling = pressure.worst() * (1 + Problem.ROUNDING);
            for (var policy : policies.stream().sorted(Comparator.comparingInt(way -> -way.demand)).toList()) {
                var igp = footprints.igp(policy.demand);
                move(igp);
                if (exceeds(igp, ceiling)) {
                    move(policy);
                }
            }
        } while (size() < before);
    }

    /** Drops the least useful policies until no more than this many are left. */
    void shrinkTo(int most) {
        while (size() > most) {
            pressure.focus(SHARPNESS_OF_SHRINKING);
            var worths = policies.stream().collect(Collectors.toMap(way -> way.demand, this::worth));
            // A part at a time, as each drop changes what the others are worth.
            policies.stream().sorted(Comparator.comparing(way -> worths.get(way.demand)))
                .limit(1 + (size() - most) / 4).toList().forEach(this::drop);
        }
    }

    Plan plan() {
        return new Plan(List.copyOf(policies), pressure.worst(), burden);
    }

    private boolean exceeds(Way way, double ceiling) {
        for (int link : way.footprint.links) {
            if (pressure.utilization(link) > ceiling) {
                return true;
            }
        }
        return false;
    }
}
