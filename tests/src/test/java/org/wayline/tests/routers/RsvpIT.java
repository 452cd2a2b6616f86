/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.wayline.tests.routers.Backbone.HOPS_BY_B;
import static org.wayline.tests.routers.Backbone.HOPS_BY_C;
import static org.wayline.tests.routers.Backbone.HOPS_BY_D;
import static org.wayline.tests.services.TestNetwork.eventually;
import static org.wayline.tests.services.TestNetwork.gbps;

import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.wayline.tests.Controller;
import org.wayline.tests.services.Kind;

/** RSVP-TE LSPs, and who may connect, with pcc-mock. */
@PcepTest
class RsvpIT {
    private final MockHeadend router;

    RsvpIT(Controller controller) {
        router = new MockHeadend(controller);
    }

    @AfterEach
    void close() {
        router.close();
    }

    @SideBySideTest
    void lspIsCreatedWithItsBandwidthReroutedResizedAndDeleted() {
        router.connect();
        assertThat(router.peer.router().text("node")).isEqualTo("A");

        router.net.create(Kind.LSP, "gold", "bandwidth-kbps", gbps(2), "max-delay-us", 15_000);
        router.awaitUp("gold", HOPS_BY_C);
        router.awaitState(Kind.LSP, "gold", "up");
        assertThat(router.peer.lsp("gold").text("bandwidth-kbps")).isEqualTo(gbps(2));
        assertThat(router.net.reservedGbps()).isEqualTo(Map.of("A-C", 2.0, "C-Z", 2.0));

        router.net.override("A-C", "delay-us", 30_000);
        router.awaitUp("gold", HOPS_BY_D);
        assertThat(router.peer.lsp("gold").text("bandwidth-kbps")).isEqualTo(gbps(2));
        assertThat(router.net.reservedGbps()).isEqualTo(Map.of("A-D", 2.0, "D-Z", 2.0));

        router.net.create(Kind.LSP, "gold", "bandwidth-kbps", gbps(1), "max-delay-us", 15_000, "replace", true);
        eventually(() -> assertThat(router.peer.lsp("gold").text("bandwidth-kbps")).isEqualTo(gbps(1)));
        router.awaitState(Kind.LSP, "gold", "up");

        router.net.delete(Kind.LSP, "gold").output();
        eventually(() -> assertThat(router.net.intents(Kind.LSP)).isEmpty());
        eventually(() -> assertThat(router.peer.lsps()).singleElement()
            .matches(lsp -> lsp.text("owner").equals("router")));
        assertThat(router.net.reservedGbps()).isEmpty();
    }

    @SideBySideTest
    void delegatedLspIsShownAndKeptOptimal() {
        router.connect();
        router.awaitUp(MockHeadend.OWN, HOPS_BY_B);
        eventually(() -> assertThat(router.ownLsp().text("state")).isEqualTo("up"));
        assertThat(Stream.of("source", "destination", "delegated", "segment-routed").map(router.ownLsp()::text))
            .containsExactly("A", "Z", "true", "false");

        router.net.override("A-B", "te-metric", 100);
        router.awaitUp(MockHeadend.OWN, HOPS_BY_C);
    }

    @SideBySideTest
    void routerOutsideTheAllowListIsRefusedUntilItIsAllowed() {
        router.start();
        router.peer.awaitState("refused");
        assertThat(router.peer.router().text("reason")).contains("allow-list");
        assertThat(router.peer.lsps()).isEmpty();
        assertThat(router.net.state().list(Headend.ROUTER_LSP)).isEmpty();

        // After a refusal, pcc-mock may give up.
        router.connect();

        router.peer.close();
        eventually(() -> assertThat(router.peer.router().object().asMap())
            .doesNotContainEntry("state", new JsonPrimitive("up")));
    }

    @SideBySideTest
    void onlyTheRightTcpMd5KeyOpensASession() {
        router.peer.allow(router.net.name(), "password", "right key");
        router.start("--password", "right key");
        router.peer.awaitState("up");

        // The same router keeps trying, each second, with what is now the wrong key.
        router.peer.allow(router.net.name(), "password", "other key");
        await().atMost(Duration.ofSeconds(60)).during(Duration.ofSeconds(4))
            .until(() -> !Set.of("up", "syncing").contains(router.peer.router().text("state")));

        router.start("--password", "other key");
        router.peer.awaitState("up");
    }
}
