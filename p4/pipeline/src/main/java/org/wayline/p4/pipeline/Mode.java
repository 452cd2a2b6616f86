/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

/** How a headend puts a segment list on a packet. */
public enum Mode {
    /** H.Encaps: an outer IPv6 header and an SRH. */
    ENCAPSULATE(8, 48),
    /** An SRH in the packet itself, where the packet's destination takes the place of one SID. */
    INSERT(7, 24);

    private static final int SID_BYTES = 16;

    private final int maxSids;
    private final int fixedBytes;

    Mode(int maxSids, int fixedBytes) {
        this.maxSids = maxSids;
        this.fixedBytes = fixedBytes;
    }

    public int maxSids() {
        return maxSids;
    }

    /** Returns by how much a packet grows. Links between switches need that much more MTU than hosts use. */
    public int overheadBytes(int sids) {
        return fixedBytes + SID_BYTES * sids;
    }
}
