/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final Flow FLOW = Flow.of(null, null, 46);
    private static final long MS = 1_000_000;

    @Test
    void countsLossDuplicatesAndDelay() {
        var report = new Report(List.of(packet(0, 1, 1), packet(1, 0, 0), packet(2, 2, 3), packet(3, 1, 8)));

        assertThat(report.loss()).isEqualTo(0.25);
        assertThat(report.duplicates()).isEqualTo(1);
        assertThat(report.receivedBytes()).isEqualTo(750);
        assertThat(List.of(report.delayMs(50), report.delayMs(95), report.meanDelayMs()))
            .containsExactly(3.0, 8.0, 4.0);
        assertThat(report.longestGapMs()).isEqualTo(22);
        assertThat(report.after(Duration.ofMillis(20)).sent()).isEqualTo(2);
    }

    @Test
    void streamThatNeverComesBackIsOneLongGap() {
        var report = new Report(List.of(packet(0, 1, 1), packet(1, 0, 0), packet(90, 0, 0)));

        assertThat(report.longestGapMs()).isEqualTo(899);
    }

    /** Packets leave 10 ms apart. */
    private static Report.Packet packet(int sequence, int copies, int delayMs) {
        return new Report.Packet(FLOW, sequence, sequence * 10L * MS, copies, (sequence * 10L + delayMs) * MS);
    }
}
