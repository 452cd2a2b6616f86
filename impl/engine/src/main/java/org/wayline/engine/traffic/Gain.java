/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.traffic;

/** How much better a path must be before healthy traffic moves to it. */
public final class Gain {
    public static final long DELAY_MICROS = 2_000;
    public static final long LOSS_PPM = 10_000;
    private static final double RELATIVE = 0.15;

    private Gain() {
    }

    /** Tells whether a cost falls by both a share of itself and the given amount. */
    public static boolean isReal(double before, double after, double least) {
        return before - after >= Math.max(least, RELATIVE * before);
    }
}
