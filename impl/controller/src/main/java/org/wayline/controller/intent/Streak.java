/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.time.Duration;
import java.time.Instant;

/** Tells whether something lasts: over several observations in a row, and over some seconds. */
final class Streak {
    static final Duration HOLD = Duration.ofSeconds(5);

    private final int needed;
    private final Duration hold;
    private Instant since = Instant.MIN;
    private int sightings;

    Streak() {
        this(3, HOLD);
    }

    Streak(int needed, Duration hold) {
        this.needed = needed;
        this.hold = hold;
    }

    /** Notes whether it is seen now, and returns whether it has lasted. */
    boolean note(boolean seen, Instant now) {
        if (sightings == 0) {
            since = now;
        }
        sightings = seen ? Math.min(needed, sightings + 1) : 0;
        return sightings == needed && !now.isBefore(since.plus(hold));
    }

    boolean isRunning() {
        return sightings > 0;
    }

    void end() {
        sightings = 0;
    }
}
