/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.lab.Lab;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;
import org.wayline.tests.Controller;
import org.wayline.tests.LiveNetwork;
import org.wayline.tests.NetworkView;
import org.wayline.tests.OpenFlowTest;
import org.wayline.tests.forwarding.Wire;

/** Switch E is dead, or takes its time, while intents that do not cross it come, move and go. */
@OpenFlowTest
@Tag("faults")
class SlowSwitchIT {
    private final Lab lab;
    private final LiveNetwork network;
    private final Wire wire;
    private final Sensing sensing;

    SlowSwitchIT(Controller controller, Lab lab, LiveNetwork network) {
        this.lab = lab;
        this.network = network;
        wire = new Wire(lab, network);
        sensing = new Sensing(controller.restconf());
    }

    @Test
    void deadOrStalledSwitchHoldsUpNoOther() {
        var slow = lab.node("E");
        slow.disconnect();
        NetworkView.eventually(() -> assertThat(sensing.switches()).doesNotContain(slow.id()));
        wire.lspOverB();

        final var others = relays();
        slow.reconnect();
        network.awaitWhole();
        wire.install(NetworkView.LSP, "first", fromE("10.9.0.1/32"));
        var relay = Sets.difference(relays(), others);
        assertThat(relay).as("the relay of the new session").hasSize(1);

        // The session stays open, and nothing in it is read or answered.
        Programs.run("kill", "-STOP", List.copyOf(relay));
        try {
            network.create(NetworkView.LSP, "second", fromE("10.9.0.2/32"));
            network.override("A", "B", "enabled", false);
            wire.awaitLspOver("A", "C", "Z");
            assertThat(network.intent(NetworkView.LSP, "second").text("state")).isEqualTo("installing");
            assertThat(sensing.switches()).as("the move did not wait for the session to expire").contains(slow.id());
        } finally {
            Programs.run("kill", "-CONT", List.copyOf(relay));
        }
        network.awaitState(NetworkView.LSP, "second", "up");
    }

    private Object[] fromE(String prefix) {
        return new Object[] {"source", network.id("E"), "destination", network.id("Z"), "bandwidth-kbps", "100",
            "match", Map.of("destination-prefix", prefix)};
    }

    /** Returns the ids of the processes that carry this lab's sessions, one for each. */
    private Set<Long> relays() {
        return new Site(lab.name()).processes().stream().flatMap(ProcessHandle::children).map(ProcessHandle::pid)
            .collect(Collectors.toSet());
    }
}
