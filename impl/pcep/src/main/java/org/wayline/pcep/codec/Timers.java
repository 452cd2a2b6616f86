/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

/** The timers of an OPEN object. With a keepalive period of 0 there are no keepalives, and no dead timer. */
public record Timers(int keepaliveSeconds, int deadSeconds) {
    public static final Timers DEFAULT = new Timers(30, 120);

    /** Tells whether a quiet session outlives the wait for its next keepalive. */
    public boolean workable() {
        return keepaliveSeconds == 0 || deadSeconds == 0 || deadSeconds >= keepaliveSeconds;
    }
}
