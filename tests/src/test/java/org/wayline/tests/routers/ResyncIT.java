/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.routers.Backbone.FROM_C_TO_Z;
import static org.wayline.tests.routers.Backbone.HOPS_BY_B;
import static org.wayline.tests.routers.Backbone.HOPS_BY_C;
import static org.wayline.tests.routers.Backbone.TO_C;
import static org.wayline.tests.routers.Backbone.TO_D;
import static org.wayline.tests.routers.Backbone.TO_Z;
import static org.wayline.tests.services.TestNetwork.eventually;
import static org.wayline.tests.services.TestNetwork.gbps;

import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wayline.tests.Controller;
import org.wayline.tests.services.Kind;

/** A restart of either side leaves no duplicate LSP, and books nothing twice. */
@PcepTest
class ResyncIT {
    private static final String[] OWN_POLICY = FrrHeadend.dynamicPolicy("own", 1, FrrHeadend.ENDPOINT,
        "metric bound pd 15000 required", "bandwidth 125000000 required");
    private static final Map<String, Double> FRR_BOOKS = Map.of("A-C", 1.0, "C-Z", 1.0, "A-B", 3.0, "B-Z", 3.0);
    private static final Map<String, Double> MOCK_BOOKS = Map.of("A-B", 3.0, "B-Z", 3.0);

    @Test
    void frrRestarts(Controller controller) {
        try (var router = new FrrHeadend(controller)) {
            fill(router);
            router.frr.kill();
            router.peer.awaitState("down");
            eventually(() -> assertThat(router.net.intent(Kind.SR, "kept").text("state")).isNotEqualTo("up"));
            assertThat(router.net.reservedGbps()).as("a lost session frees nothing").isEqualTo(FRR_BOOKS);

            // Its LSPs get other numbers now, and an old one would abort it.
            router.frr.startWith(OWN_POLICY);
            router.frr.start();
            assertWhole(router);
            router.net.override("A-C", "delay-us", 30_000);
            router.peer.awaitActive("own", TO_D, TO_Z);
        }
    }

    @Test
    void mockRestarts(Controller controller) {
        try (var router = new MockHeadend(controller)) {
            fill(router);
            router.stop();
            router.peer.awaitState("down");
            eventually(() -> assertThat(router.net.intent(Kind.LSP, "kept").text("state")).isNotEqualTo("up"));

            router.start();
            assertWhole(router);
        }
    }

    /** A start takes long, so all kinds of router share this one. */
    @Test
    void controllerRestarts(Controller controller) {
        try (var frr = new FrrHeadend(controller); var mock = new MockHeadend(controller);
                var fleet = new Fleet(controller)) {
            fill(frr);
            fill(mock);
            fleet.awaitSynchronised();
            final var id = mock.peer.lsp("kept").text("plsp-id");

            controller.kill();
            controller.start();
            frr.frr.reconnect();
            timed("a restart of the controller, from when it was ready", fleet);

            assertWhole(frr);
            assertWhole(mock);
            assertThat(mock.peer.lsp("kept").text("plsp-id")).as("taken back, and not made anew").isEqualTo(id);

            // The controller has them in hand again.
            frr.net.override("A-B", "enabled", false);
            mock.net.override("A-B", "enabled", false);
            frr.peer.awaitActive("kept", TO_C, FROM_C_TO_Z);
            mock.awaitUp("kept", HOPS_BY_C);
            frr.net.delete(Kind.SR, "kept").output();
            eventually(() -> assertThat(frr.policies()).containsExactly("192.0.2.9 1 Active"));

            fleet.restart();
            timed("a restart of the routers, from the start of their JVM", fleet);
        }
    }

    private static void fill(FrrHeadend router) {
        router.peer.awaitState("up");
        router.frr.trafficEng(OWN_POLICY);
        router.net.create(Kind.SR, "kept", "bandwidth-kbps", gbps(3), "color", 2);
        assertWhole(router);
    }

    private static void fill(MockHeadend router) {
        router.connect();
        router.net.create(Kind.LSP, "kept", "bandwidth-kbps", gbps(3));
        assertWhole(router);
    }

    private static void assertWhole(FrrHeadend router) {
        router.peer.awaitState("up");
        router.peer.awaitActive("own", TO_C, FROM_C_TO_Z);
        router.peer.awaitActive("kept", TO_Z);
        router.awaitState(Kind.SR, "kept", "up");
        eventually(() -> assertThat(router.ownLsp().text("state")).isEqualTo("up"));
        router.awaitReserved(FRR_BOOKS);
        assertThat(router.policies()).containsExactlyInAnyOrder("192.0.2.9 1 Active", "192.0.2.9 2 Active");
        assertThat(router.frr.vtysh("show sr-te policy detail").lines()).filteredOn(line -> line.contains("Preference"))
            .as("candidate paths").hasSize(2);
        assertThat(router.peer.lsps()).hasSize(2);
    }

    private static void assertWhole(MockHeadend router) {
        router.peer.awaitState("up");
        router.awaitUp(MockHeadend.OWN, HOPS_BY_B);
        router.awaitUp("kept", HOPS_BY_B);
        router.awaitState(Kind.LSP, "kept", "up");
        eventually(() -> assertThat(router.ownLsp().text("state")).isEqualTo("up"));
        router.awaitReserved(MOCK_BOOKS);
        assertThat(router.peer.lsps()).hasSize(2);
    }

    @SuppressWarnings("checkstyle:regexpSinglelineJava")
    private static void timed(String after, Fleet fleet) {
        long start = System.nanoTime();
        fleet.awaitSynchronised();
        System.out.printf(Locale.ROOT, "%d routers with %d LSPs each resynchronised in %.1f s after %s%n",
            Fleet.ROUTERS, Fleet.LSPS_EACH, (System.nanoTime() - start) / 1e9, after);
    }
}
