/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

/** The reading of a counter, which runs from when the pipeline was loaded or the entry inserted. */
public record Count(long packets, long bytes) {
    public static final Count ZERO = new Count(0, 0);

    public Count plus(Count other) {
        return new Count(packets + other.packets, bytes + other.bytes);
    }
}
