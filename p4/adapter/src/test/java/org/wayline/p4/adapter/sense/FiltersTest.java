/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.sense;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wayline.p4.pipeline.Probe;

class FiltersTest {
    private static final long OFFSET_MICROS = 987_654_321;

    private final DelayFilter delays = new DelayFilter();
    private long micros;

    @Test
    void delayThatAppearsInOneDirectionIsChargedToIt() {
        probe(20, OFFSET_MICROS, 0, 1000, 1000);
        assertThat(delays.delayMicros()).isEqualTo(1000);
        probe(20, OFFSET_MICROS, 0, 1000, 21_000);
        assertThat(delays.delayMicros()).isEqualTo(1000);
        probe(20, OFFSET_MICROS, 500, 21_000, 1000);
        assertThat(delays.delayMicros()).isEqualTo(21_500);
        assertThat(delays.queueingMicros()).isEqualTo(500);
    }

    @Test
    void aSpikeAndARestartedPeerChangeNothing() {
        probe(20, OFFSET_MICROS, 0, 1000, 1000);
        probe(3, OFFSET_MICROS, 0, 90_000, 1000);
        assertThat(delays.delayMicros()).isEqualTo(1000);
        probe(20, -micros, 0, 1500, 1500);
        assertThat(delays.delayMicros()).isEqualTo(1500);
    }

    @Test
    void driftingClocksAreFollowed() {
        for (int i = 0; i < 5000; i++) {
            probe(1, -10L * i, 0, 1000 + i % 7 * 10, 1000);
        }
        assertThat(delays.delayMicros()).isBetween(950L, 1100L);
    }

    @Test
    void packetsInFlightAreNoLoss() {
        var losses = new LossFilter();
        losses.add(0, 0, 20_000_000, 0);
        for (long second = 1; second < 20; second++) {
            assertThat(losses.add(1000 * second, 1000 * second - second % 3 * 10, 20_000_000, second * 1_000_000_000))
                .hasValue(0);
        }
    }

    private void probe(int count, long offset, long queueing, long forth, long back) {
        for (int i = 0; i < count; i++) {
            micros += 200_000;
            long arrived = micros + queueing + forth;
            delays.add(new Probe(0, 0, 0, micros, micros + queueing, arrived + offset, arrived + offset + 300,
                arrived + 300 + back), micros * 1000);
        }
    }
}
