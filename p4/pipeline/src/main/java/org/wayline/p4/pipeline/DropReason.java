/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

/** Why a switch drops a packet. */
public enum DropReason {
    MALFORMED_SRH,
    HOP_LIMIT,
    NO_ROUTE,
    /** A host addressed a SID. */
    FROM_OUTSIDE,
    OTHER;

    /** Returns its cell in {@link Counter#DROPS}. */
    public int index() {
        return ordinal();
    }
}
