/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Shares numbered tasks between the calling thread and one other. */
final class Cores {
    private Cores() {
    }

    /** Runs each task once, and returns when all are done. It never waits for an executor that has not begun. */
    static void share(Executor executor, int count, IntConsumer task) {
        var next = new AtomicInteger();
        Runnable drain = () -> {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                task.accept(index);
            }
        };
        var claimed = new AtomicBoolean();
        var helper = CompletableFuture.runAsync(() -> {
            if (claimed.compareAndSet(false, true)) {
                drain.run();
            }
        }, executor);
        drain.run();
        if (!claimed.compareAndSet(false, true)) {
            helper.join();
        }
    }
}
