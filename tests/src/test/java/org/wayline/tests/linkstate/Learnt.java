/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.linkstate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.eventually;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wayline.lab.bgp.Igp;
import org.wayline.lab.bgp.LsRoute;
import org.wayline.lab.bgp.Speaker;
import org.wayline.lab.bgp.Tlvs;
import org.wayline.tests.Controller;
import org.wayline.tests.routers.Peer;
import org.wayline.tests.services.Json;
import org.wayline.tests.services.Kind;
import org.wayline.tests.services.TestNetwork;

/** A network that one test has to itself, and the entries of the peers that announce it. */
final class Learnt implements AutoCloseable {
    static final List<String> BY_B = List.of("A-B@10.0.1.1", "B-Z@10.0.2.2");
    static final List<String> BY_C = List.of("A-C@10.0.3.1", "C-Z@10.0.4.3");

    final TestNetwork net;

    private final Controller controller;
    private final Set<String> peers = new HashSet<>();

    Learnt(Controller controller) {
        this.controller = controller;
        net = new TestNetwork(controller, "learnt");
    }

    /**
     * Returns two ways from A (router 1) to Z (9): by B (2) at cost 20 on the subnets 1 and 2, and by C (3) at cost 30
     * on 3 and 4. C has an SRGB of its own.
     */
    static List<LsRoute> square(Igp igp) {
        var third = List.of(igp.prefix(3, "192.0.2.3/32").with(igp.nodeSid(3)),
            igp.node(igp.id(3)).with(Tlvs.name("C"), Tlvs.routerId("192.0.2.3"), Tlvs.srgb(17_000, 1000)));
        return Stream.of(igp.router(1, "A"), igp.router(2, "B"), third, igp.router(9, "Z"),
            cable(igp, 1, 1, 2, 10), cable(igp, 2, 2, 9, 10), cable(igp, 3, 1, 3, 15),
            cable(igp, 4, 3, 9, 15)).flatMap(List::stream).toList();
    }

    /** Returns a link whose TE metric, affinity, SRLG and adjacency SID follow from its subnet. */
    static List<LsRoute> cable(Igp igp, int subnet, int one, int other, int metric, String... more) {
        return igp.cable(subnet, one, other, igp.metric(metric), Tlvs.teMetric(100 - subnet),
            Tlvs.affinity(1L << subnet), Tlvs.bandwidth(10_000_000), Tlvs.reservable(8_000_000),
            Tlvs.srlgs(500 + subnet), igp.adjacencySid(24_000 + subnet), String.join("", more));
    }

    /** Returns a loopback address that no other test has. */
    String freeAddress() {
        return new Peer(controller).address();
    }

    /** Adds a peer with one PUT, or replaces its entry. */
    void peer(String address, int port, Object... members) {
        var entry = Json.of("address", address, "port", port, "network", net.name(), "peer-as", Speaker.AS);
        var reply = controller.restconf().put(path(address),
            Json.of("wayline-bgp-ls:peer", List.of(entry.with(members).object())).toString());
        assertThat(reply.status()).as(reply.body()).isIn(201, 204);
        peers.add(address);
    }

    Json status(String address) {
        var reply = controller.restconf().get(path(address) + "?content=nonconfig");
        assertThat(reply.status()).as(reply.body()).isEqualTo(200);
        return new Json(reply.json()).list("wayline-bgp-ls:peer").getFirst();
    }

    void awaitReason(String address, String words) {
        eventually(() -> assertThat(status(address).text("reason")).contains(words));
    }

    /** Waits until the network is fresh, and has so many links. */
    void awaitLinks(int count) {
        eventually(() -> {
            assertThat(controller.restconf().get("wayline-network:networks/network=" + net.name()
                + "/origin?content=nonconfig").body()).as(() -> peers.stream().map(this::status).toList().toString())
                .contains("bgp-ls");
            var state = net.state();
            assertThat(state.has("stale")).as("%s is stale", state).isFalse();
            assertThat(state.list("link")).hasSize(count);
        });
    }

    void awaitStale(String words) {
        eventually(() -> assertThat(net.state().text("stale")).contains(words));
    }

    void awaitLsp(String name, List<String> hops) {
        eventually(() -> assertThat(net.intent(Kind.LSP, name).hops()).isEqualTo(hops));
    }

    Json node(String id) {
        return net.entries("node", "id").get(id);
    }

    Json link(String id) {
        return net.entries("link", "id").get(id);
    }

    @Override
    public void close() {
        for (var address : peers) {
            assertThat(controller.restconf().delete(path(address)).status()).isEqualTo(204);
            eventually(() -> assertThat(controller.restconf().get(path(address)).body()).contains("data-missing"));
        }
        net.close();
    }

    private static String path(String address) {
        return "wayline-bgp-ls:bgp-ls/peer=" + address;
    }
}
