/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class StopwatchTest {
    private final AtomicLong nanos = new AtomicLong();
    private final Stopwatch watch = new Stopwatch(List.of(10L, 100L), nanos::get);

    @Test
    void aBucketIncludesItsEnd() {
        for (long duration : List.of(0L, 10_000L, 10_001L, 100_001L)) {
            var run = watch.start();
            nanos.addAndGet(duration);
            run.end(duration > 0);
        }

        var timing = watch.read();
        assertThat(timing.nonnullBucket().values()).map(bucket -> bucket.getUpToUs() + ":" + bucket.getRuns())
            .containsExactly("10:2", "100:1");
        assertThat(timing.getEnded().longValue()).isEqualTo(4);
        assertThat(timing.getFailed().longValue()).isEqualTo(1);
        assertThat(timing.getTotalNs().longValue()).isEqualTo(120_002);
    }

    @Test
    void overlappingRunsKeepTheirOwnStart() {
        final var first = watch.start();
        nanos.addAndGet(5);
        watch.start();
        nanos.addAndGet(7);
        first.end(true);

        assertThat(watch.read().getRunning().longValue()).isEqualTo(1);
        assertThat(watch.read().getTotalNs().longValue()).isEqualTo(12);
    }
}
