/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import org.wayline.api.network.Link;

/**
 * Tells apart what is measured on one link: the traffic that is in the books from the rest, and the link's own delay
 * and loss from those of its queue.
 */
final class LinkGauge {
    /** How long measurements may still show the load and the delay from before a move. */
    private static final Duration LAG = Duration.ofSeconds(15);
    /** How long they may still show its loss, which takes many packets to measure. */
    private static final Duration LOSS_LAG = Duration.ofSeconds(35);
    /** From this utilization on, a rise in delay or loss is put down to the queue. */
    private static final double BUSY = 0.9;
    private static final double MOST_LOSS = 0.75;

    private final Deque<Sample> recent = new ArrayDeque<>();
    private Instant busyAt = Instant.MIN;
    private boolean delayedByQueue;
    private boolean droppedByQueue;
    private long ownDelayMicros = Long.MAX_VALUE;
    private long ownLossPpm = Long.MAX_VALUE;
    private double movedKbps;
    private double unknownKbps;

    /** Notes that booked traffic came to the link, or left it. */
    void moved(double kbps) {
        movedKbps += kbps;
    }

    void measure(Link link, OptionalLong loadKbps, double bookedKbps, Instant now) {
        recent.removeIf(sample -> sample.time().plus(LAG).isBefore(now) || sample.time().isAfter(now));
        recent.add(new Sample(now, link.delayMicros(), link.lossPpm(), movedKbps));
        double busyKbps = BUSY * link.capacityKbps();
        double offeredKbps = loadKbps.orElse(0);
        if (Math.max(offeredKbps, bookedKbps) >= busyKbps) {
            busyAt = now;
        }
        delayedByQueue = now.isBefore(busyAt.plus(LAG));
        droppedByQueue = now.isBefore(busyAt.plus(LOSS_LAG));
        // A queue can show in the delay before it shows in the load, so the least recent value counts.
        ownDelayMicros = delayedByQueue ? Math.min(ownDelayMicros, least(Sample::delayMicros)) : link.delayMicros();
        ownLossPpm = droppedByQueue ? Math.min(ownLossPpm, least(Sample::lossPpm)) : link.lossPpm();
        if (offeredKbps >= busyKbps && offeredKbps * BUSY <= link.capacityKbps()) {
            // The counters of a full link miss what its queue dropped.
            offeredKbps /= 1 - Math.min(MOST_LOSS, (double) (link.lossPpm() - ownLossPpm) / Link.TOTAL_LOSS_PPM);
        }
        // The load is that of some recent moment. The estimate changes only by what no recent move explains.
        var moved = recent.stream().mapToDouble(Sample::movedKbps).summaryStatistics();
        double rest = offeredKbps - bookedKbps + movedKbps;
        unknownKbps = Math.max(0, Math.clamp(unknownKbps, rest - moved.getMax(), rest - moved.getMin()));
    }

    /** Returns the traffic that no intent in the books accounts for. */
    double unknownKbps() {
        return unknownKbps;
    }

    /** Returns the link as it would be without a queue. */
    Link unqueued(Link link) {
        return link.toBuilder()
            .delayMicros(delayedByQueue ? Math.min(link.delayMicros(), ownDelayMicros) : link.delayMicros())
            .lossPpm(droppedByQueue ? Math.min(link.lossPpm(), ownLossPpm) : link.lossPpm()).build();
    }

    private long least(ToLongFunction<Sample> quantity) {
        return recent.stream().mapToLong(quantity).min().orElseThrow();
    }

    private record Sample(Instant time, long delayMicros, long lossPpm, double movedKbps) {
    }
}
