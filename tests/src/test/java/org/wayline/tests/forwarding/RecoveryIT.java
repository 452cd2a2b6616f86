/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.forwarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.LiveNetwork.LSP;
import static org.wayline.tests.LiveNetwork.eventually;

import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.lab.Lab;
import org.wayline.tests.LiveNetwork;
import org.wayline.tests.OpenFlowTest;

/** Switches that go away, and switches that say no. */
@OpenFlowTest
@Tag("faults")
class RecoveryIT {
    private final Lab lab;
    private final LiveNetwork network;
    private final Wire wire;

    RecoveryIT(Lab lab, LiveNetwork network) {
        this.lab = lab;
        this.network = network;
        wire = new Wire(lab, network);
    }

    @Test
    void switchThatReconnectsOrRestartsEmptyIsRestored() {
        wire.lspOverB();
        final var before = wire.steadyTables();
        var ingress = lab.node("A");
        ingress.disconnect();
        eventually(() -> assertThat(network.intent(LSP, "lsp").text("state")).isNotEqualTo("up"));
        ingress.ofctl("del-flows", "table=61");
        ingress.reconnect();
        awaitTables(before);
        ingress.restartEmpty();
        awaitTables(before);

        wire.count(Wire.VOICE);
        assertThat(wire.during(wire.voice(), () -> network.awaitState(LSP, "lsp", "up")).lost()).isZero();
        assertThat(wire.counted(Wire.VOICE)).containsOnlyKeys(lab.link("A", "B").id());
    }

    @Test
    void rejectedFlowIsReportedAndRetried() {
        wire.idleTables();
        var egress = lab.node("Z");
        egress.vsctl("--", "--id=@limit", "create", "flow_table", "flow_limit=1", "overflow_policy=refuse",
            "--", "set", "bridge", egress.bridge(), "flow_tables:0=@limit");
        try {
            network.create(LSP, "lsp", wire.lsp(1000));
            assertThat(network.awaitState(LSP, "lsp", "failed").text("reason")).contains(egress.id(), "table is full");
            assertThat(lab.host("h1").reaches(lab.host("h2").ipv4())).as("default forwarding carries on").isTrue();
        } finally {
            egress.vsctl("clear", "bridge", egress.bridge(), "flow_tables");
        }
        network.awaitState(LSP, "lsp", "up");
    }

    private void awaitTables(Set<String> expected) {
        eventually(() -> {
            lab.announceHosts();
            assertThat(wire.tables()).containsExactlyInAnyOrderElementsOf(expected);
        });
    }
}
