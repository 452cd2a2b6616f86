/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

/**
 * Weighs utilization against policies. Far from the lower bound almost any gain is worth a policy. Near it each policy
 * must earn more, so thrift gives up little, and only where little is left.
 *
 * @param lowerBound the best known so far
 */
record Thrift(double lowerBound) {
    /** The share of the worst utilization that a new policy must save, far from the bound and near it. */
    static final double LEAST_GAIN = 4e-6;
    static final double LEAST_GAIN_WHEN_NEAR = 2e-4;
    private static final double NEAR = 1.01;
    /** What a plan must gain to count as another, so that rounding does not. */
    private static final double MARGIN = 1e-7;

    /** Tells whether a utilization is near the bound. One that overloads a link is not, unless all do. */
    boolean isNear(double utilization) {
        return utilization <= lowerBound * NEAR && (utilization <= 1 || lowerBound > 1);
    }

    /** Tells whether a plan with this utilization and burden is better than another. */
    boolean prefers(double utilization, double burden, Plan other) {
        boolean near = isNear(utilization);
        if (near != isNear(other.utilization())) {
            return near;
        }
        double gain = near ? LEAST_GAIN_WHEN_NEAR : LEAST_GAIN;
        return utilization * (1 + gain * burden + MARGIN) < other.utilization() * (1 + gain * other.burden());
    }

    boolean prefers(Plan plan, Plan other) {
        return prefers(plan.utilization(), plan.burden(), other);
    }
}
