/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns a port's raw counters, which wrap at 32 or 64 bits and may be reset, into totals that only grow. */
final class Odometer {
    private static final long WRAP = 1L << 32;
    private static final double SHORTEST_FRAME_BITS = 512;

    private PortCounters raw;
    private PortCounters total;

    /** Returns the totals of a series of readings, or nothing if the counters were reset before or within it. */
    Optional<List<PortCounters>> advance(List<PortCounters> readings, long speedKbps) {
        var totals = new ArrayList<PortCounters>();
        boolean continuous = true;
        for (var reading : readings) {
            if (raw == null) {
                total = new PortCounters(reading.askedAt(), reading.answeredAt(), 0, 0, 0, 0, 0);
            } else {
                continuous &= add(reading, speedKbps);
            }
            raw = reading;
            totals.add(total);
        }
        return continuous ? Optional.of(totals) : Optional.empty();
    }

    private boolean add(PortCounters next, long speedKbps) {
        double mostBits = speedKbps * 1e3 * (1 + (next.answeredAt() - raw.askedAt()) / 1e9);
        double mostPackets = mostBits / SHORTEST_FRAME_BITS;
        long sent = growth(raw.sentPackets(), next.sentPackets(), mostPackets);
        long bytes = growth(raw.sentBytes(), next.sentBytes(), mostBits / Byte.SIZE);
        long dropped = growth(raw.droppedPackets(), next.droppedPackets(), mostPackets);
        long received = growth(raw.receivedPackets(), next.receivedPackets(), mostPackets);
        if (sent < 0 || bytes < 0 || dropped < 0 || received < 0 || next.ageSeconds() < raw.ageSeconds()) {
            return false;
        }
        total = new PortCounters(next.askedAt(), next.answeredAt(), total.sentPackets() + sent,
            total.sentBytes() + bytes, total.droppedPackets() + dropped, total.receivedPackets() + received, 0);
        return true;
    }

    /** Returns a counter's growth, or -1 if it fell by more than a wrap at the port's speed explains. */
    private static long growth(long before, long after, double most) {
        // Subtraction overflows just as a 64-bit counter does.
        long difference = after - before;
        if (Long.compareUnsigned(after, before) >= 0) {
            return difference;
        }
        long wrapped = before > 0 && before < WRAP ? difference + WRAP : difference;
        return wrapped >= 0 && wrapped <= most ? wrapped : -1;
    }
}
