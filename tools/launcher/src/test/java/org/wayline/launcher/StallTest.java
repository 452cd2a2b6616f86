/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StallTest {
    @Test
    void bootThatFallsIdleHasStalled() {
        assertThat(stalledAt(second -> Math.min(second, 21) * 1500 + second * 70)).hasValue(51);
    }

    @Test
    void bootThatGetsAFifthOfACoreIsOnlySlow() {
        assertThat(stalledAt(second -> second * 200)).isEmpty();
    }

    @Test
    void shorterPausesDoNotAddUp() {
        assertThat(stalledAt(second -> second / 25 * 5000)).isEmpty();
    }

    private static OptionalInt stalledAt(IntUnaryOperator usedMillis) {
        Stall stall = new Stall();
        return IntStream.range(0, 240).filter(second ->
            stall.isShownBy(Duration.ofSeconds(second), Duration.ofMillis(usedMillis.applyAsInt(second)))).findFirst();
    }
}
