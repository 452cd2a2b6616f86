/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.DoubleSupplier;

/** A pace whose time and threads the test chooses. It keeps what is reported. */
final class Clock implements Pace {
    final List<Double> shares = new ArrayList<>();
    final List<Double> utilizations = new ArrayList<>();

    private final Executor executor;
    private final DoubleSupplier time;

    Clock(Executor executor, DoubleSupplier time) {
        this.executor = executor;
        this.time = time;
    }

    @Override
    public void execute(Runnable task) {
        executor.execute(task);
    }

    @Override
    public double spent() {
        return time.getAsDouble();
    }

    @Override
    public void report(double done, double utilization) {
        shares.add(done);
        utilizations.add(utilization);
    }
}
