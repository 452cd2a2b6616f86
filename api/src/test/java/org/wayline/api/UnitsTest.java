/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({"0, 0 us", "999, 999 us", "1000, 1 ms", "14201, 14.201 ms", "100000, 100 ms"})
    void delay(long micros, String text) {
        assertThat(Units.delay(micros)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"64, 64 kbit/s", "1000, 1 Mbit/s", "999999, 999.999 Mbit/s", "9953280, 9.95328 Gbit/s"})
    void bandwidth(long kbps, String text) {
        assertThat(Units.bandwidth(kbps)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0, 0%", "1, 0.0001%", "2500, 0.25%", "1000000, 100%"})
    void loss(long ppm, String text) {
        assertThat(Units.loss(ppm)).isEqualTo(text);
    }
}
