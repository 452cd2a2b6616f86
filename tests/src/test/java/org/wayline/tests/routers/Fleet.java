/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.awaitility.core.ThrowingRunnable;
import org.wayline.tests.Controller;
import org.wayline.tests.Restconf;
import org.wayline.tests.services.Json;
import org.wayline.tests.services.TestNetwork;

/** Many pcc-mock routers with many LSPs, on one prefix of the allow-list. Each reaches Z through a hub. */
final class Fleet implements AutoCloseable {
    static final int ROUTERS = 50;
    static final int LSPS_EACH = 100;

    private final Controller controller;
    private final Restconf restconf;
    private final Peer block;
    private final TestNetwork net;
    private PccMock routers;

    Fleet(Controller controller) {
        this.controller = controller;
        restconf = controller.restconf();
        block = new Peer(controller);
        var nodes = new ArrayList<>(List.of(Json.of("id", "hub"), Json.of("id", "Z", "router-id", PccMock.ENDPOINT)));
        var links = new ArrayList<>(List.of(Backbone.link(0, "hub", "Z", 10, 10, 1000)));
        for (int i = 1; i <= ROUTERS; i++) {
            nodes.add(Json.of("id", "r" + i, "router-id", block.address(i)));
            links.add(Backbone.link(i, "r" + i, "hub", 10, 10, 1000));
        }
        net = TestNetwork.of(controller, Backbone.file(nodes, links));
        block.allowBlock(net.name());
        routers = start();
    }

    /** Ends the routers, waits until the controller has noticed, and starts them afresh. */
    void restart() {
        routers.close();
        poll(() -> assertThat(sessions()).noneMatch(router -> router.text("state").equals("up")));
        routers = start();
    }

    /** Waits until each router is up with all its LSPs, and the network shows each of them once, up and routed. */
    void awaitSynchronised() {
        poll(() -> assertThat(sessions()).hasSize(ROUTERS)
            .allMatch(router -> router.text("state").equals("up") && router.number("lsp-count") == LSPS_EACH));
        poll(() -> assertThat(net.state().list(Headend.ROUTER_LSP).stream().collect(Collectors.groupingBy(
            lsp -> lsp.text("state") + " at cost " + (lsp.has("cost") ? lsp.text("cost") : "unknown"),
            Collectors.counting()))).isEqualTo(Map.of("up at cost 20", (long) ROUTERS * LSPS_EACH)));
    }

    @Override
    public void close() {
        try (net; block) {
            routers.close();
        }
    }

    private PccMock start() {
        return new PccMock(controller, block, "--pcc", ROUTERS, "--lsp", LSPS_EACH, "--redelegation-timeout", 3600);
    }

    private List<Json> sessions() {
        var reply = restconf.get(Peer.PCEP + "?content=nonconfig&fields=router(address%3Bnetwork%3Bstate%3Blsp-count)");
        return new Json(reply.json().getAsJsonObject(Peer.PCEP)).list("router").stream()
            .filter(router -> router.has("network") && router.text("network").equals(net.name())).toList();
    }

    /** Each look is large, so looks are rare. */
    private static void poll(ThrowingRunnable assertion) {
        await().pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(500)).atMost(Duration.ofMinutes(3))
            .untilAsserted(assertion);
    }
}
