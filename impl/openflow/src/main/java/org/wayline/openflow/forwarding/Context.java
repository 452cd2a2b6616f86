/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import java.time.Instant;
import java.time.InstantSource;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.wayline.openflow.forwarding.table.Switches;

/**
 * What lies outside the one thread that keeps the tables.
 *
 * @param switches the devices
 * @param clock the time, which never goes back
 * @param thread runs a task on that thread, and has the tables reconciled after it
 */
record Context(Switches switches, InstantSource clock, Executor thread) {
    Instant now() {
        return clock.instant();
    }

    <T> void whenDone(CompletableFuture<T> answer, Consumer<T> success, Consumer<Throwable> failure) {
        answer.whenComplete((value, cause) -> thread.execute(() -> {
            if (cause == null) {
                success.accept(value);
            } else {
                failure.accept(cause);
            }
        }));
    }
}
