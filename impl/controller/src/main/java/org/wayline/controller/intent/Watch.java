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
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.wayline.api.intent.Route;
import org.wayline.api.result.Segment;
import org.wayline.engine.traffic.Gain;

/**
 * When one intent, or one class of a policy, is next looked at and may next move. It rests after each move, and longer
 * each time that it returns to links which it lately left, much as BGP damps a flapping route (RFC 2439).
 */
final class Watch {
    private static final Duration REST = Duration.ofSeconds(10);
    private static final int MOST_DOUBLINGS = 4;
    /** Returns are forgotten after this long without a move. */
    private static final Duration MEMORY = Duration.ofMinutes(5);
    private static final int WAYS_REMEMBERED = 4;

    private final Streak gain = new Streak();
    private final Deque<Set<List<Segment>>> left = new ArrayDeque<>();
    private Placement placement;
    private long reviewedDelayMicros;
    private long reviewedLossPpm;
    private Instant reviewedAt = Instant.MIN;
    private Instant restsUntil = Instant.MIN;
    private int returns;

    Watch(Placement placement) {
        this.placement = placement;
    }

    /** Takes the present placement, whoever made it. It is empty if there is no path. */
    void track(Placement present, Instant now) {
        if (!present.routes().equals(placement.routes())) {
            if (now.isAfter(restsUntil.plus(MEMORY))) {
                left.clear();
                returns = 0;
            }
            returns += left.contains(ways(present)) ? 1 : 0;
            left.addFirst(ways(placement));
            if (left.size() > WAYS_REMEMBERED) {
                left.removeLast();
            }
            restsUntil = now.plus(REST.multipliedBy(1L << Math.clamp(returns - 1L, 0, MOST_DOUBLINGS)));
            gain.end();
        }
        placement = present;
    }

    /** Returns whether a gain that began now could be acted on once it has lasted. */
    boolean isDue(Instant now) {
        return !now.plus(Streak.HOLD).isBefore(restsUntil);
    }

    /** Returns 0 if a gain is being timed, 1 if the measurements got worse since the last look, and else 2. */
    int urgency() {
        if (gain.isRunning()) {
            return 0;
        }
        return Gain.isReal(worst(RatedRoute::delayMicros), reviewedDelayMicros, Gain.DELAY_MICROS)
            || Gain.isReal(worst(RatedRoute::lossPpm), reviewedLossPpm, Gain.LOSS_PPM) ? 1 : 2;
    }

    Instant reviewedAt() {
        return reviewedAt;
    }

    /** Notes whether a review found a gain, and returns whether to move for it. */
    boolean reviewed(boolean gains, Instant now) {
        reviewedAt = now;
        reviewedDelayMicros = worst(RatedRoute::delayMicros);
        reviewedLossPpm = worst(RatedRoute::lossPpm);
        return gain.note(gains, now) && !now.isBefore(restsUntil);
    }

    void pause() {
        gain.end();
    }

    private long worst(ToLongFunction<RatedRoute> quantity) {
        return placement.rated().stream().mapToLong(quantity).max().orElse(0);
    }

    private static Set<List<Segment>> ways(Placement of) {
        return of.routes().stream().map(Route::segments).collect(Collectors.toSet());
    }
}
