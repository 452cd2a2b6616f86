/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.LiveNetwork.CHAIN;
import static org.wayline.tests.LiveNetwork.INSTANCE;
import static org.wayline.tests.NetworkView.eventually;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.lab.Lab;
import org.wayline.lab.traffic.Flow;
import org.wayline.lab.traffic.Traffic;
import org.wayline.lab.traffic.Transfer;
import org.wayline.tests.Controller;
import org.wayline.tests.ControllerExtension;
import org.wayline.tests.Datagram;
import org.wayline.tests.LiveNetwork;
import org.wayline.tests.SharedLab;

/** Service chains on the wire. Each function signs the packets of a trace, so their order is seen and not inferred. */
@Tag("chain")
@ExtendWith({ControllerExtension.class, SharedLab.class})
class ChainIT {
    private static final int BYTES = 150_000;
    private static final String DEFAULTS = "table=58";

    private final Lab lab;
    private final LiveNetwork network;
    private final Chains chains;

    ChainIT(Lab lab, LiveNetwork network) {
        this.lab = lab;
        this.network = network;
        chains = new Chains(lab, network);
    }

    @BeforeAll
    static void startFunctions(Lab lab, LiveNetwork network) {
        new Chains(lab, network).startFunctions();
    }

    @AfterAll
    static void leaveAllAsItWas(Lab lab, LiveNetwork network) {
        new Chains(lab, network).clear();
    }

    @BeforeEach
    void preferB() {
        // Else the noise in their measurement would choose between the ways over B and over C.
        network.override("A", "C", "delay-us", 20_000);
        network.override("C", "A", "delay-us", 20_000);
    }

    @AfterEach
    void mendFirewalls() {
        for (var name : List.of("fw1", "fw2")) {
            chains.function(name).up();
            chains.function(name).block(List.of());
        }
    }

    @Test
    void packetsCrossThreeFunctionsInOrderAndOthersNone() {
        chains.register("tap1", "fw1", "nat1");
        assertThat(chains.visits(chains.install("web", "tap fw nat"))).containsExactly("A", "B", "Z");
        assertThat(chains.trace("h1", "h2")).contains(List.of("tap1", "fw1", "nat1"));
        assertThat(chains.trace("h2", "h1")).contains(List.of());
        assertThat(chains.trace("h4", "h2")).contains(List.of());

        network.delete(CHAIN, "web");
        eventually(() -> assertThat(chains.trace("h1", "h2")).contains(List.of()));
    }

    @Test
    void walkVisitsASwitchTwice() {
        chains.register("tap1", "fw1", "nat1");
        assertThat(chains.visits(chains.install("back", "fw tap nat"))).startsWith("A", "B", "A");
        assertThat(chains.trace("h1", "h2")).contains(List.of("fw1", "tap1", "nat1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "cdsp"})
    void tenStepsWithRepeatsCarryFullSizeTcp(String algorithm) {
        chains.register("tap1", "fw1", "ids1", "nat1");
        chains.install("long", "fw nat fw fw tap ids nat tap fw ids", "algorithm", algorithm);
        assertThat(chains.trace("h1", "h2"))
            .contains(List.of("fw1", "nat1", "fw1", "fw1", "tap1", "ids1", "nat1", "tap1", "fw1", "ids1"));
        long before = chains.function("fw1").passed();
        Transfer.run(lab.host("h1"), lab.host("h2"), BYTES, 0, false);
        assertThat(chains.function("fw1").passed() - before).isGreaterThan(4 * BYTES / 1500);
    }

    @Test
    void firewallBlocksItsPortsAndPassesTheRest() {
        var firewall = chains.function("fw1");
        firewall.block(List.of("udp/53", "tcp/23"));
        chains.register("fw1");
        chains.install("guarded", "fw");
        final long before = firewall.blocked();
        assertThat(chains.trace("h1", "h2", 53)).isEmpty();
        assertThat(firewall.blocked()).isEqualTo(before + 1);
        assertThat(chains.trace("h1", "h2", 23)).contains(List.of("fw1"));
        assertThat(chains.trace("h4", "h2", 53)).contains(List.of());
        // No one listens, so a connection that gets through is refused.
        assertThat(connect(23)).contains("timed out");
        assertThat(connect(53)).contains("refused");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fragmentsDoNotPassByAChainThatMatchesAPort(boolean ipv6) {
        var from = lab.host("h1");
        var to = lab.host("h2");
        eventually(() -> assertThat(Datagram.arrives(from, to, ipv6, 53, Datagram.FRAGMENTED)).isTrue());

        chains.register("fw1");
        chains.install("names", "fw", "match", Map.of("protocol", 17, "destination-port", 53,
            "destination-prefix", ipv6 ? to.ipv6() + "/128" : to.ipv4() + "/32"));
        long before = chains.function("fw1").passed();
        eventually(() -> assertThat(Datagram.arrives(from, to, ipv6, 53, Datagram.WHOLE)).isTrue());
        assertThat(chains.function("fw1").passed()).isGreaterThan(before);
        assertThat(Datagram.arrives(from, to, ipv6, 53, Datagram.FRAGMENTED)).isFalse();
        eventually(() -> assertThat(Datagram.arrives(from, to, ipv6, 54, Datagram.WHOLE)).isTrue());
    }

    @Test
    void returnTrafficPassesTheSameInstancesInReverseARouterAmongThem() {
        chains.register("fw1", "fw2", "router1", "ids1");
        chains.install("both", "fw router ids", "symmetric", true);
        assertThat(chains.trace("h1", "h2")).contains(List.of("fw1", "router1", "ids1"));
        assertThat(chains.trace("h2", "h1")).contains(List.of("ids1", "router1", "fw1"));
        assertThat(chains.trace("h2", "h4")).contains(List.of());
        Transfer.run(lab.host("h2"), lab.host("h1"), BYTES, 0, false);
    }

    @Test
    void failedInstancesAreReplacedUntilNoneIsLeftAndThenTrafficStops() {
        chains.register("fw1", "fw2", "nat1");
        chains.install("safe", "fw nat", "symmetric", true);
        chains.awaitThrough("safe", "fw1", "nat1");

        chains.function("fw1").down();
        chains.awaitThrough("safe", "fw2", "nat1");
        assertThat(chains.instance("fw1").text("outage")).contains("port");

        chains.function("fw1").up();
        chains.function("fw2").hang();
        eventually(() -> assertThat(chains.instance("fw2").text("outage")).contains("answer"));
        chains.awaitThrough("safe", "fw1", "nat1");

        var flow = Flow.of(lab.host("h1"), lab.host("h2"), 0).withRate(200, 236);
        try (var traffic = Traffic.start(Duration.ofMinutes(4), flow)) {
            eventually(() -> assertThat(traffic.received()).isPositive());
            chains.function("fw1").down();
            final long failedAt = System.nanoTime();
            assertThat(network.awaitState(CHAIN, "safe", "no-path").text("reason")).contains("'fw'", "dropped");
            assertThat(chains.trace("h1", "h2")).isEmpty();
            assertThat(chains.trace("h2", "h1")).isEmpty();
            var since = traffic.stop().sentBetween(failedAt, Long.MAX_VALUE);
            assertThat(since.sent()).isPositive();
            assertThat(since.received()).as("the packets that passed the firewall by").isZero();
        }
        assertThat(chains.trace("h4", "h2")).contains(List.of());

        chains.function("fw2").up();
        chains.awaitThrough("safe", "fw2", "nat1");
        assertThat(chains.trace("h2", "h1")).contains(List.of("nat1", "fw2"));
    }

    @Test
    void cdspChainOnItsDefaultPathAddsNoFlowOnATransitSwitch() {
        chains.register("ids1", "nat1");
        // Earlier chains have drained. There is an entry for each function or none and each destination, but B's own.
        eventually(() -> assertThat(chains.flows("B")).noneMatch(flow -> flow.contains("dl_src=06:57"))
            .filteredOn(flow -> flow.contains(DEFAULTS)).hasSize(3 * lab.switches().size() - 1));
        var before = chains.flows("B");

        assertThat(chains.visits(chains.install("usual", "ids nat", "algorithm", "cdsp")))
            .containsExactly("A", "B", "Z", "E", "Z");
        assertThat(chains.trace("h1", "h2")).contains(List.of("ids1", "nat1"));
        assertThat(chains.flows("B")).containsExactlyInAnyOrderElementsOf(before);
        eventually(() -> assertThat(lab.node("B").ofctl("dump-flows", DEFAULTS)).containsPattern("n_packets=[1-9]"));
    }

    @Test
    void cdspChainIsCorrectedAwayFromAFullInstanceWhileTheFirstStays() {
        chains.register("ids1", "fw1", "fw2");
        network.put(INSTANCE, "id", "fw1", chains.registration("fw1").with("capacity", 1));
        chains.install("first", "ids fw", "algorithm", "cdsp");
        // Both come from E to Z with the same label, and part there.
        chains.install("second", "ids fw", "algorithm", "cdsp",
            "match", Map.of("source-prefix", "10.0.0.4/32", "destination-prefix", "10.0.0.2/32"));
        assertThat(chains.trace("h1", "h2")).contains(List.of("ids1", "fw1"));
        assertThat(chains.trace("h4", "h2")).contains(List.of("ids1", "fw2"));
    }

    @Test
    void labCommandsAddAFunctionSayHowToRegisterItAndTraceThroughIt(Controller controller) {
        var added = controller.wayline("lab", "function", "--name", lab.name(), "dpi7", "--at", "D").orFail().out();
        controller.shell(added.substring(added.indexOf("./wayline"))).orFail();
        eventually(() -> assertThat(chains.instance("dpi7").has("outage")).isFalse());
        chains.install("told", "dpi");
        assertThat(controller.wayline("lab", "trace", "--name", lab.name(), "h1", "h2").orFail().out())
            .contains("h1 > dpi7 > h2");
    }

    private String connect(int port) {
        return lab.host("h1").run("socat", "-u", "STDIN", "TCP4:10.0.0.2:" + port + ",connect-timeout=1").output();
    }
}
