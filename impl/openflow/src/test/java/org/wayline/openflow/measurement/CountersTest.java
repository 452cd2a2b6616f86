/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.measurement;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.api.device.LinkTelemetry;

/** Wraps, resets, drops, and the polling period. */
class CountersTest {
    private static final long SECOND = 1_000_000_000L;
    private static final long KBPS = 1_000_000;

    @ParameterizedTest
    @ValueSource(longs = {0xffff_fff0L, -16})
    void wrapIsGrowth(long before) {
        var totals = new Odometer().advance(List.of(reading(0, before, 5), reading(SECOND, 4, 6)), KBPS);
        assertThat(totals.orElseThrow().getLast().sentPackets()).isEqualTo(20);
    }

    @ParameterizedTest
    @ValueSource(longs = {1000, 0xf000_0000L, 1L << 40})
    void fallThatTheSpeedCannotExplainIsAReset(long before) {
        assertThat(new Odometer().advance(List.of(reading(0, before, 5), reading(SECOND, 4, 6)), KBPS)).isEmpty();
    }

    @Test
    void youngerPortIsAResetEvenIfItsCountersAreHigher() {
        assertThat(new Odometer().advance(List.of(reading(0, 4, 50), reading(SECOND, 9, 1)), KBPS)).isEmpty();
    }

    @Test
    void dropsAtThePortAreLossOfWhatWasOffered() {
        var counters = new LinkCounters();
        var before = List.of(reading(0, 0, 0), reading(SECOND, 0, 0));
        var after = LongStream.of(5 * SECOND, 6 * SECOND)
            .mapToObj(at -> new PortCounters(at, at, 3000, 3_000_000, 1000, 3000, 0)).toList();
        assertThat(counters.add(before, before, 1, KBPS, false)).isEmpty();
        assertThat(counters.add(after, after, 1, KBPS, false)).contains(new LinkCounters.Interval(0.25, 4800, 1000));
    }

    @Test
    void portThatCountsNoBytesGivesLossButNoLoad() {
        var meter = new LinkMeter();
        for (long round = 1; round <= 2; round++) {
            var readings = List.of(new PortCounters(round * SECOND, round * SECOND, round * 3000, 0, round * 1000,
                round * 3000, 0));
            meter.updateLoss(readings, readings, KBPS, new Tally(0, 0), round * SECOND);
        }
        assertThat(meter.value(LinkTelemetry.Quantity.LOSS)).hasValue(250_000);
        assertThat(meter.value(LinkTelemetry.Quantity.LOAD)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.1, 4800, 2000", "0.7, 4980, 2000", "0.9, 5200, 8000", "-1, 5000, 5000", "NaN, 5000, 5000"})
    void periodFollowsTheLoadWithinBounds(double load, long firstMs, long lastMs) {
        var period = new PollingPeriod();
        Runnable step = () -> period.adapt(load, Duration.ofSeconds(2), Duration.ofSeconds(8));
        step.run();
        assertThat(period.get()).hasMillis(firstMs);
        IntStream.range(0, 500).forEach(i -> step.run());
        assertThat(period.get()).hasMillis(lastMs);
    }

    private static PortCounters reading(long at, long sent, long ageSeconds) {
        return new PortCounters(at, at, sent, 0, 0, 0, ageSeconds);
    }
}
