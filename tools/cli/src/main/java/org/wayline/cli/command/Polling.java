/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.command;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.wayline.cli.restconf.RestconfException;

/** Waits for the effect of a plain write, which the controller acts on after it has answered. */
public final class Polling {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration BRIEF = Duration.ofSeconds(2);
    private static final Duration INTERVAL = Duration.ofMillis(40);

    private Polling() {
    }

    /** Returns the first reading that shows the effect. */
    public static <T> T untilInForce(Supplier<T> read, Predicate<T> inForce) {
        var last = until(read, inForce, PATIENCE);
        if (!inForce.test(last)) {
            throw new RestconfException("the change is stored, but not in force after " + PATIENCE.toSeconds() + " s");
        }
        return last;
    }

    /** Waits a short while for a write that may have no effect, and returns the last reading. */
    public static <T> T briefly(Supplier<T> read, Predicate<T> wanted) {
        return until(read, wanted, BRIEF);
    }

    /** Returns the first reading that is as wanted, or else the last one. */
    public static <T> T until(Supplier<T> read, Predicate<T> wanted, Duration limit) {
        long start = System.nanoTime();
        var last = read.get();
        while (!wanted.test(last) && System.nanoTime() - start < limit.toNanos()) {
            LockSupport.parkNanos(INTERVAL.toNanos());
            last = read.get();
        }
        return last;
    }
}
