/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api;

import java.math.BigDecimal;

/** Quantities as people read them. Nothing is rounded, so a value from a message can be used in a request. */
public final class Units {
    private Units() {
    }

    /** Returns for instance {@code 850 us} or {@code 14.2 ms}. */
    public static String delay(long micros) {
        return micros < 1000 ? micros + " us" : scaled(micros, 3) + " ms";
    }

    /** Returns for instance {@code 64 kbit/s} or {@code 2.5 Gbit/s}. */
    public static String bandwidth(long kbps) {
        if (kbps < 1000) {
            return kbps + " kbit/s";
        }
        return kbps < 1_000_000 ? scaled(kbps, 3) + " Mbit/s" : scaled(kbps, 6) + " Gbit/s";
    }

    /** Returns for instance {@code 0.25%}. */
    public static String loss(long ppm) {
        return scaled(ppm, 4) + "%";
    }

    private static String scaled(long value, int decimals) {
        return BigDecimal.valueOf(value, decimals).stripTrailingZeros().toPlainString();
    }
}
