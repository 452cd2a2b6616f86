/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayline.lab.bgp.Igp.LEVEL_2;
import static org.wayline.lab.bgp.Octets.number;
import static org.wayline.lab.bgp.Octets.tlv;

import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opendaylight.protocol.bgp.parser.BGPDocumentedException;
import org.wayline.bgpls.igp.Advert;
import org.wayline.lab.bgp.LsRoute;
import org.wayline.lab.bgp.Tlvs;

/** Rules of the RFCs that the plugin's parser leaves to its caller. */
class ConformanceTest {
    @ParameterizedTest
    @CsvSource({"ca, 10", "3f, 63", "00ca, 202", "ffffca, 16777162"})
    void smallMetricHasSixBits(String bytes, long metric) {
        assertThat(read(LEVEL_2.direction(1, 1, 2).with(tlv(1095, bytes))).values())
            .isEqualTo(Map.of(Advert.Value.IGP_METRIC, metric));
    }

    @Test
    void jitterOfZeroWasNotMeasured() {
        assertThat(read(LEVEL_2.direction(1, 1, 2).with(Tlvs.jitter(0))).values()).isEmpty();
    }

    @Test
    void topologyHasTwelveBits() {
        assertThat(read(LEVEL_2.link(LEVEL_2.id(1), LEVEL_2.id(2), tlv(263, "f002"))).topology()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"900e00054004470000", "900f0003400447"})
    void secondListOfRoutesCostsTheSession(String attribute) {
        assertThat(Wire.read(update(attribute), Instant.EPOCH).faults()).isEmpty();
        assertThatThrownBy(() -> Wire.read(update(attribute + attribute), Instant.EPOCH))
            .hasCauseInstanceOf(BGPDocumentedException.class);
    }

    private static String update(String attributes) {
        return "0000" + number(2, attributes.length() / 2) + attributes;
    }

    private static Advert.OfLink read(LsRoute route) {
        return (Advert.OfLink) Wire.adverts(route).getFirst();
    }
}
