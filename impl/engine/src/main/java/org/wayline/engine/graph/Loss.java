/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import org.wayline.api.network.Link;

/**
 * Loss as a weight that adds up along a path. Links lose independently, so their delivered shares multiply, and the
 * negative logarithms of those shares add. They are kept in fixed point, so that a sum does not depend on its order.
 */
public final class Loss {
    private static final double SCALE = 1e12;
    /** Stands in for the logarithm of zero: e to the -16 is less than half a packet in a million. */
    private static final long TOTAL = 16 * (long) SCALE;

    private Loss() {
    }

    public static long weight(long ppm) {
        return ppm == Link.TOTAL_LOSS_PPM ? TOTAL
            : Math.round(-SCALE * StrictMath.log1p(-(double) ppm / Link.TOTAL_LOSS_PPM));
    }

    /** Returns the loss that a sum of weights stands for, to the nearest packet in a million. */
    public static long ppm(long weight) {
        return Math.round(-Link.TOTAL_LOSS_PPM * StrictMath.expm1(-weight / SCALE));
    }

    /** Returns the greatest sum of weights whose {@link #ppm} is within the bound. */
    public static long greatestWeight(long maxPpm) {
        if (maxPpm >= Link.TOTAL_LOSS_PPM) {
            return Metric.UNBOUNDED;
        }
        long within = 0;
        long beyond = TOTAL;
        while (beyond - within > 1) {
            long middle = within + (beyond - within) / 2;
            if (ppm(middle) <= maxPpm) {
                within = middle;
            } else {
                beyond = middle;
            }
        }
        return within;
    }
}
