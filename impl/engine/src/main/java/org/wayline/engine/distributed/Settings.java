/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.distributed;

import org.wayline.api.InvalidInputException;

/**
 * The timers and the length limit, which all nodes of a network should share.
 *
 * @param probeMicros the time between two probes of a neighbour, and so between two calls of {@link SrNode#tick}
 * @param lengthLimit the most waypoints in a plan, the destination included
 */
public record Settings(long probeMicros, int lengthLimit) {
    public static final Settings DEFAULT = new Settings(250_000, 8);

    public Settings {
        if (probeMicros <= 0 || lengthLimit < 1) {
            throw new InvalidInputException("The probe interval and the length limit must be positive.");
        }
    }

    public Settings withLengthLimit(int limit) {
        return new Settings(probeMicros, limit);
    }

    /** Returns the time after which an unchanged table is advertised again. */
    public long refreshMicros() {
        return 2 * probeMicros;
    }

    /** Returns the time without a reply after which a neighbour is dead. */
    public long deadMicros() {
        return 12 * probeMicros;
    }

    /** Returns the time after which a plan that was not advertised again is forgotten. */
    public long holdMicros() {
        return 10 * refreshMicros();
    }
}
