/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.odl.program;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.Counter32;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.statistics.rev130819.flow.and.statistics.map.list.FlowAndStatisticsMapListBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.statistics.types.rev130925.duration.DurationBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;

class OdlSwitchesTest {
    @ParameterizedTest
    @CsvSource({"250000000, 7250", "4294967295, 7000"})
    void ageLeavesOutNanosecondsThatTheSwitchLacks(long nanos, long millis) {
        var flow = new FlowAndStatisticsMapListBuilder().setDuration(new DurationBuilder()
            .setSecond(new Counter32(Uint32.valueOf(7))).setNanosecond(new Counter32(Uint32.valueOf(nanos))).build());

        assertThat(OdlSwitches.age(flow.build())).hasMillis(millis);
    }
}
