/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.time.Instant;
import java.time.InstantSource;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;

/** The one thread on which the driver's state is touched, and its clock. */
record Lane(Executor executor, InstantSource clock) {
    Instant now() {
        return clock.instant();
    }

    boolean hasReached(Instant instant) {
        return !now().isBefore(instant);
    }

    /** Returns the cause that a future's dependants wrap. */
    static Throwable unwrap(Throwable failure) {
        return failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
    }
}
