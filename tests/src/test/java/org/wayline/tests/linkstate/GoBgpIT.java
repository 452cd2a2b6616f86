/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.linkstate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.lab.bgp.Igp.LEVEL_2;
import static org.wayline.lab.bgp.Igp.OSPF;
import static org.wayline.tests.linkstate.Learnt.BY_B;
import static org.wayline.tests.linkstate.Learnt.BY_C;
import static org.wayline.tests.services.TestNetwork.eventually;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayline.lab.bgp.GoBgp;
import org.wayline.lab.bgp.Igp;
import org.wayline.lab.router.RouterLab;
import org.wayline.lab.router.RouterPlan;
import org.wayline.tests.Controller;
import org.wayline.tests.routers.Peer;
import org.wayline.tests.services.Json;
import org.wayline.tests.services.Kind;

/** Networks that GoBGP announces. The settling time is longer than any wait, so its End-of-RIB must be seen. */
@BgpLsTest
class GoBgpIT {
    private static final String PASSWORD = "open sesame";

    private final Controller controller;
    private final Learnt learnt;
    private final String address;
    private final GoBgp gobgp;

    GoBgpIT(Controller controller) throws IOException {
        this.controller = controller;
        learnt = new Learnt(controller);
        address = learnt.freeAddress();
        gobgp = new GoBgp(address, PASSWORD);
    }

    static List<Igp> igps() {
        return List.of(LEVEL_2, OSPF);
    }

    @AfterEach
    void close() throws IOException {
        try (gobgp) {
            learnt.close();
        }
    }

    @ParameterizedTest
    @MethodSource("igps")
    void topologyIsLearntAndFollowed(Igp igp) {
        connect(igp);

        assertThat(learnt.node("C")).isEqualTo(
            Json.of("id", "C", "router-id", "192.0.2.3", "sid-index", 3, "srgb", List.of("17000-17999")));
        assertThat(learnt.link(BY_C.getFirst()).object().asMap()).containsAllEntriesOf(Json.of("source", "A",
            "destination", "C", "igp-metric", 15, "te-metric", 97, "capacity-kbps", "8000000", "affinity", 8,
            "srlg", List.of(503), "adjacency-sid", 24_003, "local-address", "10.0.3.1", "remote-address", "10.0.3.3")
            .object().asMap());
        eventually(() -> assertThat(learnt.status(address).object().asMap()).containsAllEntriesOf(Json.of("state", "up",
            "synchronized", true, "node-count", 4, "link-count", 8, "prefix-count", 4, "fault-count", 0).object()
            .asMap()));
        assertThat(gobgp.cli("neighbor", "127.0.0.1").orFail()).contains("ESTABLISHED")
            .containsPattern("ls:\\s+advertised and received");

        learnt.net.create(Kind.LSP, "gold");
        learnt.awaitLsp("gold", BY_B);
        gobgp.withdraw(List.of(igp.direction(2, 9, 2)));
        learnt.awaitLsp("gold", BY_C);

        gobgp.announce(Learnt.cable(igp, 3, 1, 3, 16));
        eventually(() -> assertThat(learnt.link(BY_C.getFirst()).number("igp-metric")).isEqualTo(16));

        gobgp.announce(Stream.of(List.of(igp.node(igp.pseudonode(2))), igp.onLan(1, 2, igp.metric(4)),
            igp.onLan(2, 2, igp.metric(5)), igp.onLan(9, 2, igp.metric(6))).flatMap(List::stream).toList());
        learnt.awaitLinks(7 + 6);
        assertThat(learnt.net.compute(Kind.LSP).hops()).containsExactly("A-Z@10.9.9.1");
        assertThat(learnt.link("A-Z@10.9.9.1").text("lan")).isEqualTo(learnt.link("B-A@10.9.9.2").text("lan"));
        assertThat(learnt.net.state().list("node")).hasSize(4);
    }

    @Test
    void lostSessionAndRestartMoveNothing() {
        connect(LEVEL_2);
        learnt.net.create(Kind.LSP, "gold");

        gobgp.stop();
        learnt.awaitStale(address);
        assertThat(learnt.net.state().list("link")).hasSize(8);
        eventually(() -> assertThat(learnt.status(address).text("state")).isEqualTo("connecting"));

        controller.restart();
        eventually(() -> assertThat(learnt.status(address).text("state")).isEqualTo("connecting"));
        assertThat(learnt.net.state().has("stale")).isTrue();
        assertThat(learnt.net.intent(Kind.LSP, "gold").hops()).isEqualTo(BY_B);

        gobgp.start(Learnt.square(LEVEL_2));
        learnt.awaitLinks(8);
        assertThat(learnt.net.intent(Kind.LSP, "gold").hops()).isEqualTo(BY_B);
    }

    @Test
    void wrongPasswordAndWrongAsAreTold() {
        gobgp.start(Learnt.square(LEVEL_2));

        learnt.peer(address, gobgp.port(), "password", "wrong");
        learnt.awaitReason(address, "password");
        learnt.peer(address, gobgp.port(), "password", PASSWORD, "local-as", 64_501);
        learnt.awaitReason(address, "the peer says: the autonomous system is not the expected one");
    }

    @Test
    void routerGetsNewLabelsWhenALinkIsWithdrawn() {
        connect(LEVEL_2);
        try (var pcc = new Peer(controller)) {
            pcc.allow(learnt.net.name(), "node", "A");
            try (var lab = RouterLab.up("test-" + pcc.address().replace('.', '-'), controller.port(4189), List.of(
                    new RouterPlan("A", pcc.address(), Igp.loopback(1), "2001:db8::1", 4, List.of(16_003, 16_009))))) {
                pcc.awaitState("up");

                // The TE metric prefers the way by C, which then reads Z's SID in its own SRGB.
                learnt.net.create(Kind.SR, "gold", "objective", "te", "color", 7);
                pcc.awaitActive("gold", 16_003, 17_009);

                gobgp.withdraw(LEVEL_2.cable(4, 3, 9));
                pcc.awaitActive("gold", 16_009);
                eventually(() -> assertThat(learnt.net.intent(Kind.SR, "gold").text("state")).isEqualTo("up"));

                gobgp.stop();
                learnt.awaitStale(address);
                assertThat(lab.router("A").vtysh("show sr-te policy detail")).contains("Color: 7", "Status: Active");
                pcc.awaitActive("gold", 16_009);
            }
        }
    }

    private void connect(Igp igp) {
        gobgp.start(Learnt.square(igp));
        learnt.peer(address, gobgp.port(), "password", PASSWORD, "settle-time-s", 600);
        learnt.awaitLinks(8);
    }
}
