/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.api.Units;
import picocli.CommandLine.TypeConversionException;

class QuantityTest {
    private static final Map<String, Quantity> KINDS =
        Map.of("delay", new Quantity.Delay(), "bandwidth", new Quantity.Bandwidth(), "loss", new Quantity.Loss());

    @ParameterizedTest
    @CsvSource({
        "delay, 20ms, 20000", "delay, 850us, 850", "delay, 850µs, 850", "delay, 1.5s, 1500000", "delay, .5MS, 500",
        "delay, 0, 0", "bandwidth, 1.5G, 1500000", "bandwidth, 64k, 64", "bandwidth, 100Mbps, 100000",
        "bandwidth, 10g, 10000000", "bandwidth, 1Tb/s, 1000000000", "loss, 0.1%, 1000", "loss, 50ppm, 50",
        "loss, 100%, 1000000"})
    void readsWhatPeopleType(String kind, String text, long expected) {
        assertThat(KINDS.get(kind).convert(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "delay | 20 | needs a unit", "delay | -5ms | not a number", "delay | 1,5ms | unknown unit",
        "delay | 0.5us | not a multiple of 1 us", "delay | 5000s | more than", "delay | 20G | unknown unit",
        "bandwidth | 100 | needs a unit", "bandwidth | 1GB | unknown unit", "bandwidth | 1e9k | unknown unit",
        "bandwidth | 99999999999999999999G | more than", "loss | 0.1 | needs a unit", "loss | 101% | more than 100%"})
    void refusesWhatWouldBeAGuess(String kind, String text, String why) {
        assertThatThrownBy(() -> KINDS.get(kind).convert(text)).isInstanceOf(TypeConversionException.class)
            .hasMessageContaining("'" + text + "'").hasMessageContaining(why);
    }

    @Test
    void aMutatedQuantityIsReadOrQuotedInItsRefusal() {
        var random = new SplittableRandom(1);
        var kinds = List.of(new Quantity.Delay(), new Quantity.Bandwidth(), new Quantity.Loss(), new Quantity.Share(),
            new Quantity.SearchTime(), new Quantity.Period());
        var samples = List.of("1.5ms", "100Mbps", "0.1%", "999500ppm", "30s", "5min");
        var pieces = List.of("", "0", ".", ",", "-", " ", "e9", "9".repeat(30), "k", "T", "µ", "%", "٣", "İ");
        int refused = 0;
        for (int i = 0; i < 10_000; i++) {
            var text = new StringBuilder(samples.get(i % samples.size()));
            for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
            }
            try {
                assertThat(kinds.get(i % kinds.size()).convert(text.toString())).as("%s", text).isNotNegative();
            } catch (TypeConversionException e) {
                assertThat(e.getMessage()).startsWith("'" + text + "'");
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(0, 10_000);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 999, 1000, 14_201, 1_000_000})
    void readsBackWhatMessagesPrint(long value) {
        assertThat(new Quantity.Delay().convert(Units.delay(value))).isEqualTo(value);
        assertThat(new Quantity.Bandwidth().convert(Units.bandwidth(value))).isEqualTo(value);
        assertThat(new Quantity.Loss().convert(Units.loss(value))).isEqualTo(value);
    }
}
