/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.List;
import org.wayline.engine.planning.RoutedDemand;

/**
 * A plan.
 *
 * @param policies the demands that take a segment list, in the order of the input
 * @param utilization the worst of any link with them in place; 1 is full
 * @param lowerBound a utilization that no routing whatever can beat
 * @param iterations how many the search took
 */
public record Optimized(List<Policy> policies, double utilization, double lowerBound, long iterations) {
    public Optimized {
        policies = List.copyOf(policies);
    }

    /** A detour, with the delay of its slowest branch and of the IGP's. */
    public record Policy(RoutedDemand routed, long delayMicros, long igpDelayMicros) {
    }
}
