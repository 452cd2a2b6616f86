/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.time.Duration;

/** Tells a boot that waits for something which will not come from one that is merely slow: it does no work. */
final class Stall {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    /** A JVM that waits, and is asked twice a second whether it is ready, uses half of this meanwhile. */
    private static final Duration WORK = Duration.ofMillis(4500);

    private Duration timeAtLastWork = Duration.ZERO;
    private Duration usedAtLastWork = Duration.ZERO;

    /** Takes the time since the launch, and the processor time that the controller has used in it. */
    boolean isShownBy(Duration time, Duration used) {
        if (used.minus(usedAtLastWork).compareTo(WORK) >= 0) {
            timeAtLastWork = time;
            usedAtLastWork = used;
        }
        return time.minus(timeAtLastWork).compareTo(PATIENCE) >= 0;
    }
}
