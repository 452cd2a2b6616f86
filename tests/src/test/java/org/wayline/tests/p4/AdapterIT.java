/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.p4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.NetworkView.eventually;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.wayline.api.network.Prefix;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.simulator.Cable;
import org.wayline.p4.simulator.ForeignController;
import org.wayline.p4.simulator.SimulatedSwitch;
import org.wayline.tests.Controller;
import org.wayline.tests.ControllerExtension;
import org.wayline.tests.NetworkView;
import org.wayline.tests.services.Json;

/**
 * The adapter in the real controller, over gRPC to servers that enforce our P4Info. It needs no BMv2. From the switch
 * {@code in} to {@code out}, the way by {@code near} takes 2 ms and that by {@code far} 10 ms.
 */
@Tag("p4")
@ExtendWith(ControllerExtension.class)
class AdapterIT {
    private static final String NETWORK = "simulated";
    private static final List<String> NAMES = List.of("in", "near", "far", "out");

    private final Map<String, SimulatedSwitch> switches = new HashMap<>();
    private final Controller controller;
    private final P4Network network;
    private Cable nearToOut;

    AdapterIT(Controller controller) {
        this.controller = controller;
        network = new P4Network(controller.restconf(), NETWORK);
    }

    @BeforeEach
    void register() throws IOException {
        for (var name : NAMES) {
            switches.put(name, SimulatedSwitch.start());
        }
        cable("in", 1, "near", 1, 1);
        nearToOut = cable("near", 2, "out", 1, 1);
        cable("in", 2, "far", 1, 5);
        cable("far", 2, "out", 2, 5);
        NAMES.forEach(name -> network.register(name, Json.of("network", NETWORK,
            "address", switches.get(name).target().address(), "locator", "fc01:" + number(name) + "::/64",
            "subnet", List.of(Map.of("prefix", "fd01:" + number(name) + "::/64", "port", 9)))));
        NAMES.forEach(name -> network.awaitSwitch(name, "up"));
        eventually(() -> assertThat(network.state().list("link")).hasSize(8)
            .allMatch(link -> link.has("delay-us") && link.number("delay-us") > 0));
    }

    @AfterEach
    void unregister() {
        try {
            NAMES.forEach(network::unregister);
            controller.restconf().rpc("wayline-network:delete-network",
                Json.of("name", NETWORK, "force", true).toString()).output();
        } finally {
            switches.values().forEach(SimulatedSwitch::close);
        }
    }

    @Test
    void linksAreFoundAndRoutedOver() {
        assertThat(network.state().list("link").stream()
            .map(link -> link.text("id") + " " + link.text("destination") + " " + link.text("delay-us")))
            .containsExactlyInAnyOrder("in-near@1 near 1000", "near-in@1 in 1000", "near-out@2 out 1000",
                "out-near@1 near 1000", "in-far@2 far 5000", "far-in@1 in 5000", "far-out@2 out 5000",
                "out-far@2 far 5000");
        eventually(() -> assertThat(portsTo("fd01:4::")).as("ports 1 and 2").isEqualTo(0x0002_0001));
        assertThat(entries("in", Table.LOCAL_SIDS)).map(entry -> entry.key().fields().get("sid").value())
            .containsExactlyInAnyOrder(address("fc01:1::1"), address("fc01:1::e:1"), address("fc01:1::e:2"));

        nearToOut.setUp(false);
        eventually(() -> assertThat(portsTo("fd01:4::")).isEqualTo(2));
    }

    @Test
    void policyIsInstalledMovedAndDeleted() {
        installPolicy();
        assertSteeredBy("near");

        nearToOut.setDelay(Duration.ofMillis(30));
        eventually(() -> assertSteeredBy("far"));
        assertThat(network.awaitState(NetworkView.SR, "voice", "up").segments()).containsExactly("far", "out");

        network.deletePolicies();
        assertThat(entries("in", Table.POLICIES)).isEmpty();
    }

    @Test
    void restartedSwitchGetsBackEveryEntry() throws IOException {
        installPolicy();
        eventually(() -> assertThat(entries("in", Table.ROUTES)).as("3 locators and 4 subnets").hasSize(7));
        final var before = allEntries();
        switches.get("in").restart();
        eventually(() -> assertThat(allEntries()).isEqualTo(before));
        network.awaitState(NetworkView.SR, "voice", "up");
        assertThat(switches.values()).allMatch(node -> node.pipelineLoads() == 1);
    }

    @Test
    void switchIsLeftToAnotherPrimaryAndThenTakenBack() {
        installPolicy();
        var target = switches.get("in").target();
        try (var other = ForeignController.occupy(target)) {
            other.loadPipeline(target.deviceId());
            network.awaitSwitch("in", "standby");
            assertThat(allEntries()).isEmpty();
        }
        network.awaitSwitch("in", "up");
        eventually(() -> assertSteeredBy("near"));
    }

    private void installPolicy() {
        assertThat(network.install("voice", "in", "out", "max-delay-us", 12_000, "objective", "delay", "match",
            Map.of("dscp", List.of(46))).segments()).containsExactly("near", "out");
    }

    private void assertSteeredBy(String middle) {
        assertThat(entries("in", Table.POLICIES)).singleElement().satisfies(entry -> {
            assertThat(entry.key().fields().get("destination").value()).isEqualTo(address("fd01:4::"));
            assertThat(entry.key().fields().get("dscp").value()).isEqualTo(46);
            assertThat(entry.action()).isEqualTo("encapsulate");
            var first = address("fc01:" + number(middle) + "::1");
            assertThat(entry.parameters()).containsAllEntriesOf(Map.of("first", first, "sid1", first,
                "sid0", address("fc01:4::1"), "last_entry", BigInteger.ONE, "source", address("fc01:1::1")));
        });
    }

    /** Returns the ports, 16 bits each, of the route at {@code in} to a prefix; 0 if it has none. */
    private long portsTo(String prefix) {
        return entries("in", Table.ROUTES).stream()
            .filter(route -> route.key().fields().get("destination").value().equals(address(prefix)))
            .mapToLong(route -> route.parameters().get("ports").longValueExact()).sum();
    }

    private Set<Entry> allEntries() {
        return Table.ofController().stream().flatMap(table -> entries("in", table).stream())
            .collect(Collectors.toSet());
    }

    private List<Entry> entries(String name, Table table) {
        return switches.get(name).entries(table);
    }

    private Cable cable(String one, int onePort, String other, int otherPort, int delayMs) {
        return Cable.between(switches.get(one), onePort, switches.get(other), otherPort, Duration.ofMillis(delayMs));
    }

    private static int number(String name) {
        return NAMES.indexOf(name) + 1;
    }

    private static BigInteger address(String text) {
        return new BigInteger(1, Prefix.parseAddress(text).getAddress());
    }
}
