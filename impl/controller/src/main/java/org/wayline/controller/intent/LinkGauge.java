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
import java.util.DoubleSummaryStatistics;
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
    /** A rate that changes by more than this share has stepped. */
    private static final double STEP = 0.2;
    private static final double SMOOTHING = 0.3;

    private final Deque<Sample> recent = new ArrayDeque<>();
    private Instant busyAt = Instant.MIN;
    private boolean delayedByQueue;
    private boolean droppedByQueue;
    private long ownDelayMicros = Long.MAX_VALUE;
    private long ownLossPpm = Long.MAX_VALUE;
    private long carriedKbps;
    private boolean full;
    private double passed = 1;
    private double movedKbps;
    private double unknownKbps;

    /** Notes that booked traffic came to the link, or left it. */
    void moved(double kbps) {
        movedKbps += kbps;
    }

    /** Takes an observation, and what the weights would put on the link. Call {@link #explain} next. */
    void measure(Link link, long loadKbps, double plannedKbps, Instant now) {
        recent.removeIf(sample -> sample.time().plus(LAG).isBefore(now) || sample.time().isAfter(now));
        recent.add(new Sample(now, link.delayMicros(), link.lossPpm(), movedKbps));
        double busyKbps = BUSY * link.capacityKbps();
        carriedKbps = smooth(carriedKbps, loadKbps);
        full = carriedKbps >= busyKbps;
        if (Math.max(loadKbps, plannedKbps) >= busyKbps) {
            busyAt = now;
        }
        delayedByQueue = now.isBefore(busyAt.plus(LAG));
        droppedByQueue = now.isBefore(busyAt.plus(LOSS_LAG));
        // A queue can show in the delay before it shows in the load, so the lowest recent value counts.
        ownDelayMicros = delayedByQueue ? Math.min(ownDelayMicros, least(Sample::delayMicros)) : link.delayMicros();
        ownLossPpm = droppedByQueue ? Math.min(ownLossPpm, least(Sample::lossPpm)) : link.lossPpm();
        // The counters of a full link miss what its queue dropped.
        passed = full && carriedKbps * BUSY <= link.capacityKbps()
            ? 1 - Math.min(MOST_LOSS, (double) (link.lossPpm() - ownLossPpm) / Link.TOTAL_LOSS_PPM) : 1;
    }

    /** Returns a rate that follows a step at once, and noise slowly. */
    static long smooth(long beforeKbps, long kbps) {
        return Math.abs(kbps - beforeKbps) > STEP * beforeKbps ? kbps
            : beforeKbps + Math.round(SMOOTHING * (kbps - beforeKbps));
    }

    double offeredKbps() {
        return carriedKbps / passed;
    }

    /** Returns the share of what is offered that the queue lets through. */
    double passed() {
        return passed;
    }

    /** Returns the most that can be on the link now: its load may not show a recent move, or what it drops. */
    double mostKbps() {
        return full ? Double.POSITIVE_INFINITY : offeredKbps() + movedKbps - recentMoves().getMin();
    }

    /** Takes how much of the load the intents in the books account for. */
    void explain(double bookedKbps) {
        // The load is that of some recent moment. The estimate changes only by what no recent move explains.
        double rest = offeredKbps() - bookedKbps + movedKbps;
        unknownKbps = Math.max(0, Math.clamp(unknownKbps, rest - recentMoves().getMax(),
            rest - recentMoves().getMin()));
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

    private DoubleSummaryStatistics recentMoves() {
        return recent.stream().mapToDouble(Sample::movedKbps).summaryStatistics();
    }

    private long least(ToLongFunction<Sample> quantity) {
        return recent.stream().mapToLong(quantity).min().orElseThrow();
    }

    private record Sample(Instant time, long delayMicros, long lossPpm, double movedKbps) {
    }
}
