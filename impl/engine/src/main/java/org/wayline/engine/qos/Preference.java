/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import java.util.OptionalLong;
import org.wayline.api.request.TrafficClass;
import org.wayline.engine.graph.Route;

/**
 * How a class trades delay against loss.
 *
 * @param delayShare how much delay counts, from 0 to 1; loss counts for the rest
 * @param delay how much slower than the class's first path a further one may be, in microseconds
 * @param loss how much lossier it may be, in packets per million
 */
record Preference(double delayShare, Tolerance delay, Tolerance loss) {
    // Added to both sides of a ratio, so that a difference between two tiny values counts for little.
    private static final double DELAY_FLOOR_MICROS = 100;
    private static final double LOSS_FLOOR_PPM = 1000;

    static Preference of(TrafficClass trafficClass) {
        return switch (trafficClass) {
            case CONVERSATIONAL -> new Preference(1, new Tolerance(1.5, 200), new Tolerance(2, 10_000));
            case STREAMING -> new Preference(0.8, new Tolerance(2, 2_000), new Tolerance(2, 5_000));
            case INTERACTIVE -> new Preference(0.5, new Tolerance(3, 10_000), new Tolerance(1.5, 1_000));
            case BACKGROUND -> new Preference(0, new Tolerance(4, 100_000), new Tolerance(1.5, 100));
        };
    }

    /**
     * Returns how far a path falls short of the least delay and the least loss: the greater of the two weighted log
     * ratios. Unlike a weighted sum, this can choose a point in a hollow of the front.
     */
    double regret(Route route, long leastDelayMicros, long leastLossPpm) {
        double slower = (route.delayMicros() + DELAY_FLOOR_MICROS) / (leastDelayMicros + DELAY_FLOOR_MICROS);
        double lossier = (route.lossPpm() + LOSS_FLOOR_PPM) / (leastLossPpm + LOSS_FLOOR_PPM);
        return Math.max(delayShare * StrictMath.log(slower), (1 - delayShare) * StrictMath.log(lossier));
    }

    /** A multiple of a value, and a margin on top. */
    record Tolerance(double factor, long margin) {
        long limit(long first, OptionalLong bound) {
            return Math.min((long) (first * factor) + margin, bound.orElse(Long.MAX_VALUE));
        }
    }
}
