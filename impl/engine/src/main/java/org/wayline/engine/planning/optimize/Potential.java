/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

/**
 * A smooth stand-in for the worst utilization: the sum over all pools of about exp(sharpness x (u / worst - 1)).
 * It is made of multiplications alone, which are fast and give the same result on every machine.
 */
final class Potential {
    private static final int SQUARINGS = 8;
    private static final int POWER = 1 << SQUARINGS;
    /** Between these the power neither underflows nor overflows. */
    private static final double LEAST_BASE = 0.5;
    private static final double GREATEST_BASE = 4;

    private Potential() {
    }

    /** Returns one pool's term, for sharpness x (u / worst - 1). */
    static double term(double exponent) {
        double base = 1 + exponent / POWER;
        if (base < LEAST_BASE) {
            return 0;
        }
        double power = base < GREATEST_BASE ? base : GREATEST_BASE;
        for (int i = 0; i < SQUARINGS; i++) {
            power *= power;
        }
        return base < GREATEST_BASE ? power : power * base;
    }
}
