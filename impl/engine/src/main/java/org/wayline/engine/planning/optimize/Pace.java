/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.concurrent.Executor;

/** The optimizer's caller, which has the clock and the threads. Any of those threads may call it. */
public interface Pace extends Executor {
    /** Returns the share of the time that is used. At 1 or more the optimizer returns the best plan that it has. */
    double spent();

    /** Takes the share of the work that is done, and the worst utilization of the best plan so far. */
    void report(double done, double utilization);
}
