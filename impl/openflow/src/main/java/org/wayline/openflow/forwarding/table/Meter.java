/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.table;

import org.wayline.api.intent.IntentId;

/** A meter that drops what an intent sends beyond a rate. */
public record Meter(EntryId id, IntentId owner, long rateKbps) implements Entry {
    /** The largest rate that OpenFlow can express. */
    public static final long MAX_KBPS = 0xFFFF_FFFFL;
    private static final long LEAST_BURST_KBITS = 160;

    /** Returns a meter. Another salt gives the same meter another id. */
    public static Meter of(IntentId owner, long rateKbps, int salt) {
        return new Meter(EntryId.ofMeter(owner, rateKbps, salt), owner, rateKbps);
    }

    /** Returns 100 ms of the rate, and at least room for TCP's first window. */
    public long burstKbits() {
        return Math.max(rateKbps / 10, LEAST_BURST_KBITS);
    }
}
