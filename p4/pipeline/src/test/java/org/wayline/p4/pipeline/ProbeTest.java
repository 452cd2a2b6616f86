/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The probe's layout and arithmetic. */
@Tag("p4")
class ProbeTest {
    private static final byte[] FRAME = HexFormat.of().parseHex("02574c000001" + "02574c000001" + "88b5" + "02"
        + "0000000000000009" + "fffffffe" + "0004" + "fffffffffff0" + "fffffffffffa" + "000000001000" + "000000001014"
        + "0000000000d6" + "00");

    @Test
    void delaysSurviveTheClocksWrap() {
        assertThat(Probe.decode(FRAME).orElseThrow()).extracting(Probe::nonce, Probe::peer, Probe::peerPort,
            Probe::queueingMicros, Probe::peerQueueingMicros, Probe::linkDelayMicros, Probe::toFrame)
            .containsExactly(9L, -2, 4, 10L, 20L, 100.0, FRAME);
    }

    @Test
    void otherFramesAreNoProbes() {
        assertThat(List.of(new byte[0], new byte[60], Arrays.copyOf(FRAME, 40), Probe.request(1)))
            .allMatch(frame -> Probe.decode(frame).isEmpty());
    }
}
