/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.sense;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.ToLongFunction;
import org.wayline.api.network.Link;
import org.wayline.p4.pipeline.Probe;

/**
 * The one-way delay of a link, from probes that two unrelated clocks have stamped.
 *
 * <p>The round trip less the peer's residence needs no common clock. It is split by the clocks' offset, taken from the
 * quickest round trip as in NTP's clock filter (RFC 5905, section 10), so delay that appears later in one direction is
 * charged to that direction. The quickest round trip ages, so that the offset follows clocks that drift.
 */
final class DelayFilter {
    private static final int WINDOW = 9;
    private static final double AGEING_MICROS_PER_NANO = 20e-9;
    /** An offset that is wrong by more has not drifted: a switch has restarted. */
    private static final long JUMP_MICROS = 100_000;

    private final Deque<Sample> samples = new ArrayDeque<>();
    private long offsetMicros;
    private long quickestMicros = Long.MAX_VALUE;
    private long quickestAt;

    void add(Probe probe, long now) {
        long forth = probe.peerReceived() - probe.sent();
        long roundTrip = Math.round(2 * probe.linkDelayMicros());
        long oneWay = forth - offsetMicros;
        if (roundTrip <= quickestMicros + (now - quickestAt) * AGEING_MICROS_PER_NANO || oneWay < -JUMP_MICROS
                || oneWay > roundTrip + JUMP_MICROS) {
            quickestMicros = roundTrip;
            quickestAt = now;
            oneWay = roundTrip / 2;
        }
        oneWay = Math.clamp(oneWay, 0, roundTrip);
        offsetMicros = forth - oneWay;
        long queueing = Math.min(probe.queueingMicros(), Link.MAX_METRIC);
        samples.addLast(new Sample(Math.min(oneWay + queueing, Link.MAX_METRIC), queueing));
        if (samples.size() > WINDOW) {
            samples.removeFirst();
        }
    }

    boolean isFull() {
        return samples.size() == WINDOW;
    }

    long delayMicros() {
        return quartile(Sample::delayMicros, 2);
    }

    long queueingMicros() {
        return quartile(Sample::queueingMicros, 2);
    }

    long jitterMicros() {
        return quartile(Sample::delayMicros, 3) - quartile(Sample::delayMicros, 1);
    }

    private long quartile(ToLongFunction<Sample> value, int which) {
        return samples.stream().mapToLong(value).sorted().toArray()[(samples.size() - 1) * which / 4];
    }

    private record Sample(long delayMicros, long queueingMicros) {
    }
}
