/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.odl.sense;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.inventory.rev130819.FlowCapableNodeConnectorBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.types.port.rev130925.PortFeatures;
import org.opendaylight.yangtools.yang.common.Uint32;

class InventoryTest {
    @ParameterizedTest
    @CsvSource({"0, false, false, 0", "0, true, false, 1000000", "0, true, true, 10000000",
        "1100000, true, false, 1100000"})
    void speedIsTheNumberElseTheHighestFlag(long number, boolean oneGb, boolean tenGb, long kbps) {
        var flags = new PortFeatures(true, true, false, false, false, false, false, oneGb, false, false, false, false,
            false, tenGb, false, false);
        var port = new FlowCapableNodeConnectorBuilder().setCurrentSpeed(Uint32.valueOf(number))
            .setCurrentFeature(flags).build();

        assertThat(Inventory.socket(port).speedKbps()).isEqualTo(kbps);
    }
}
