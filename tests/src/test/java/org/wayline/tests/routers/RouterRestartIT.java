/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.routers.Backbone.TO_D;
import static org.wayline.tests.routers.Backbone.TO_Z;
import static org.wayline.tests.routers.Survivors.assertWhole;
import static org.wayline.tests.routers.Survivors.fill;
import static org.wayline.tests.services.TestNetwork.eventually;

import org.wayline.tests.Controller;
import org.wayline.tests.services.Kind;

/** A router's restart or outage leaves no duplicate LSP, and books nothing twice. */
@PcepTest
class RouterRestartIT {
    @SideBySideTest
    void frrRestarts(Controller controller) {
        try (var router = new FrrHeadend(controller)) {
            fill(router);
            router.frr.kill();
            router.peer.awaitState("down");
            eventually(() -> assertThat(router.net.intent(Kind.SR, "kept").text("state")).isNotEqualTo("up"));
            assertThat(router.net.reservedGbps()).as("a lost session frees nothing")
                .isEqualTo(Survivors.books(router));

            // Its LSPs get other numbers now, and an old one would abort it.
            if (Survivors.hasOwnPolicy(router)) {
                router.frr.startWith(Survivors.ownPolicy());
            }
            router.frr.start();
            assertWhole(router);
            if (Survivors.hasOwnPolicy(router)) {
                router.net.override("A-C", "delay-us", 30_000);
                router.peer.awaitActive("own", TO_D, TO_Z);
            }
        }
    }

    @SideBySideTest
    void frrDropsItsRoutesInALongOutage(Controller controller) {
        try (var router = new FrrHeadend(controller); var other = new Peer(controller)) {
            router.peer.skipOnPlugin(FrrHeadend.NO_REQUESTS);
            router.frr.kill();
            router.frr.startWith("pcep", "pce wayline", "timer session-timeout-interval 1", "exit",
                "pcc", "no peer wayline", "peer wayline");
            router.frr.start();
            fill(router);

            // With another entry, the network keeps having routers while this one is locked out.
            other.allow(router.net.name());
            router.peer.close();
            eventually(() -> assertThat(router.policies()).hasSize(2).allMatch(row -> row.endsWith("Inactive")));

            router.peer.allow(router.net.name(), "node", "A");
            router.frr.reconnect();
            assertWhole(router);
        }
    }

    @SideBySideTest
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
}
