/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The load of each pool, and its term in the {@link Potential}, kept up to date as traffic moves. For one thread. */
final class Pressure {
    private final Problem problem;
    private final Pools pools;
    private final double[] kbps;
    private final double[] terms;
    /** The running sums of the terms, as of the last {@link #focus}. */
    private final double[] sums;
    private double sharpness;
    private double steepness;

    Pressure(Problem problem) {
        this.problem = problem;
        pools = problem.pools;
        kbps = problem.igpKbps.clone();
        terms = new double[kbps.length];
        sums = new double[kbps.length];
    }

    /** Returns to the IGP's loads, which also ends any drift of rounding. */
    void reset() {
        System.arraycopy(problem.igpKbps, 0, kbps, 0, kbps.length);
    }

    double worst() {
        return pools.worst(kbps);
    }

    double kbps(int link) {
        return kbps[pools.ofLink[link]];
    }

    double utilization(int link) {
        return kbps(link) * pools.perKbps[pools.ofLink[link]];
    }

    /** Centres the potential on the worst utilization, and returns how much it grows as that grows by all of itself. */
    double focus(double newSharpness) {
        sharpness = newSharpness;
        double worst = worst();
        steepness = worst > 0 ? sharpness / worst : 0;
        double sum = 0;
        for (int pool = 0; pool < kbps.length; pool++) {
            terms[pool] = term(pool, kbps[pool]);
            sum += pools.capacityKbps[pool] > 0 ? terms[pool] : 0;
            sums[pool] = sum;
        }
        return sum * sharpness;
    }

    /** Draws a pool by its part in the potential. */
    int hotPool(SplittableRandom random) {
        int found = Arrays.binarySearch(sums, random.nextDouble() * sums[sums.length - 1]);
        return Math.min(sums.length - 1, found < 0 ? ~found : found);
    }

    /** Returns what more traffic on a link would add to the potential. */
    double price(int link, double moreKbps) {
        int pool = pools.ofLink[link];
        return term(pool, kbps[pool] + moreKbps) - terms[pool];
    }

    /** Puts a demand on its way, and returns the change of the potential. */
    double add(Way way) {
        return shift(way.footprint, problem.demands.kbps[way.demand]);
    }

    /** Takes a demand off its way, and returns the change of the potential. */
    double remove(Way way) {
        return shift(way.footprint, -problem.demands.kbps[way.demand]);
    }

    private double shift(Footprint footprint, double amount) {
        double change = 0;
        for (int i = 0; i < footprint.links.length; i++) {
            int pool = pools.ofLink[footprint.links[i]];
            kbps[pool] += amount * footprint.shares[i];
            double term = term(pool, kbps[pool]);
            change += term - terms[pool];
            terms[pool] = term;
        }
        return change;
    }

    private double term(int pool, double load) {
        return Potential.term(steepness * load * pools.perKbps[pool] - sharpness);
    }
}
