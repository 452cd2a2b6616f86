/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.measurement;

import java.time.Duration;

/**
 * The time between two readings of the counters. It follows the processor's load by formula 2 of Yu, Yi and Yang
 * (2016, doi:10.11959/j.issn.1000-0801.2016282), within bounds, which the paper lacks.
 */
public final class PollingPeriod {
    private double seconds = 5;

    /** Takes one step, for a load from 0 to 1. Any other value means that the load is not known. */
    public void adapt(double load, Duration shortest, Duration longest) {
        if (load > 0.75) {
            seconds += (load - 0.5) * 0.5;
        } else if (load > 0.5) {
            seconds -= (load - 0.5) * 0.1;
        } else if (load >= 0) {
            seconds -= (0.5 - load) * 0.5;
        }
        seconds = Math.clamp(seconds, shortest.toMillis() / 1e3, longest.toMillis() / 1e3);
    }

    public Duration get() {
        return Duration.ofMillis(Math.round(seconds * 1e3));
    }
}
