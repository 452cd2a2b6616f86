/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.faults;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;

/** Holds up whoever passes while it is shut. */
final class Gate {
    private volatile CompletableFuture<Boolean> opened = CompletableFuture.completedFuture(true);
    private final Semaphore arrivals = new Semaphore(0);

    void shut() {
        opened = new CompletableFuture<>();
    }

    void open() {
        opened.complete(true);
    }

    void pass() {
        var present = opened;
        if (!present.isDone()) {
            arrivals.release();
            present.join();
        }
    }

    void awaitArrival() throws InterruptedException {
        arrivals.acquire();
    }
}
