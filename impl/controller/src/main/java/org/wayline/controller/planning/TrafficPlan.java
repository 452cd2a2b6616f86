/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import java.util.List;
import org.wayline.engine.planning.optimize.Optimized;

/**
 * The result of an optimization.
 *
 * @param best the segment lists
 * @param before the links as traffic flowed
 * @param after the links with the plan applied
 * @param demandCount the number of demands that it was free to move
 * @param warnings what it left out or assumed
 * @param policies how to apply it
 */
public record TrafficPlan(Optimized best, List<LinkUse> before, List<LinkUse> after, int demandCount,
        List<String> warnings, PlanPolicies policies) {
    public TrafficPlan {
        before = List.copyOf(before);
        after = List.copyOf(after);
        warnings = List.copyOf(warnings);
    }

    public double worstBefore() {
        return worst(before);
    }

    public double worstAfter() {
        return worst(after);
    }

    private static double worst(List<LinkUse> links) {
        return links.stream().mapToDouble(LinkUse::utilization).max().orElse(0);
    }
}
