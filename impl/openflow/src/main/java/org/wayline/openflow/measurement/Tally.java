/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.measurement;

/** How many of some probes were lost. */
public record Tally(int sent, int lost) {
    private static final double SIGMAS = 3;

    public double share() {
        return sent == 0 ? 0 : (double) lost / sent;
    }

    /** Returns the least loss that could plausibly have caused this: the lower end of Wilson's score interval. */
    double leastShare() {
        if (lost == 0) {
            return 0;
        }
        double square = SIGMAS * SIGMAS;
        return (lost + square / 2 - SIGMAS * Math.sqrt(lost * (1 - share()) + square / 4)) / (sent + square);
    }
}
