/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.optimize;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What other optimizers reached on a REPETITA network. These are published figures, which no run here measures.
 *
 * @param name how the network's file begins
 * @param nodes its size
 * @param srls SRLS (Gay, Hartert and Vissicchio, 2017), in 3 s with 5 segments
 * @param srteLs srte-ls, with its defaults and 3 segments
 * @param lp the optimum of the multi-commodity flow, where it is known
 * @param srlsPolicies how many policies SRLS took, where it is known
 */
record Published(String name, int nodes, double srls, double srteLs, OptionalDouble lp, OptionalInt srlsPolicies) {
    static final List<Published> ALL = List.of(
        of("Abilene", 11, 0.914, 0.901).withLp(0.900),
        of("Nsfnet", 13, 1.027, 1.014).withLp(0.896),
        of("AttMpls", 25, 0.953, 0.950).withLp(0.900),
        of("Geant2012", 40, 0.900, 0.906).withLp(0.900),
        of("Renater2010", 43, 0.938, 0.925).withLp(0.900),
        of("rf3967", 79, 0.951, 0.967).withLp(0.900),
        of("rf1755", 87, 0.984, 0.965).withLp(0.900).withPolicies(1440),
        of("Interoute", 110, 0.913, 1.002).withLp(0.900),
        of("GtsCe", 149, 0.920, 1.169).withLp(0.899),
        of("rf3257", 161, 0.987, 1.028).withLp(0.900),
        of("Cogentco", 197, 0.942, 0.967).withLp(0.899).withPolicies(5621),
        of("rf6461", 138, 1.149, 1.617),
        of("rf1239", 315, 1.319, 1.323));

    private static final double TOLERANCE = 0.002;

    /** Returns the target: near the better rival, or below it. */
    double mostUtilization() {
        return Math.min(srls, srteLs) + TOLERANCE;
    }

    /** Returns the target: half of SRLS's. */
    OptionalInt mostPolicies() {
        return srlsPolicies.stream().map(count -> count / 2).findFirst();
    }

    private static Published of(String name, int nodes, double srls, double srteLs) {
        return new Published(name, nodes, srls, srteLs, OptionalDouble.empty(), OptionalInt.empty());
    }

    private Published withLp(double optimum) {
        return new Published(name, nodes, srls, srteLs, OptionalDouble.of(optimum), srlsPolicies);
    }

    private Published withPolicies(int count) {
        return new Published(name, nodes, srls, srteLs, lp, OptionalInt.of(count));
    }
}
