/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.routers.Backbone.FROM_C_TO_Z;
import static org.wayline.tests.routers.Backbone.HOPS_BY_B;
import static org.wayline.tests.routers.Backbone.TO_C;
import static org.wayline.tests.routers.Backbone.TO_Z;
import static org.wayline.tests.services.TestNetwork.eventually;
import static org.wayline.tests.services.TestNetwork.gbps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wayline.tests.services.Kind;

/** What a router holds across a restart: one LSP of its own and one of Wayline's, each once and booked once. */
final class Survivors {
    private static final Map<String, Double> FRR_BOOKS = Map.of("A-C", 1.0, "C-Z", 1.0, "A-B", 3.0, "B-Z", 3.0);
    private static final Map<String, Double> MOCK_BOOKS = Map.of("A-B", 3.0, "B-Z", 3.0);

    private Survivors() {
    }

    /** FRR gets no path for a policy of its own through ODL's PCEP plugin, so it then has only Wayline's. */
    static boolean hasOwnPolicy(FrrHeadend router) {
        return !router.peer.isOnPlugin();
    }

    static Map<String, Double> books(FrrHeadend router) {
        return hasOwnPolicy(router) ? FRR_BOOKS : MOCK_BOOKS;
    }

    /** Returns what FRR shows of its own policies. */
    static List<String> ownPolicies(FrrHeadend router) {
        return hasOwnPolicy(router) ? List.of("192.0.2.9 1 Active") : List.of();
    }

    static String[] ownPolicy() {
        return FrrHeadend.dynamicPolicy("own", 1, FrrHeadend.ENDPOINT, "metric bound pd 15000 required",
            "bandwidth 125000000 required");
    }

    static void fill(FrrHeadend router) {
        router.awaitSession();
        if (hasOwnPolicy(router)) {
            router.frr.trafficEng(ownPolicy());
        }
        router.net.create(Kind.SR, "kept", "bandwidth-kbps", gbps(3), "color", router.color(2));
        assertWhole(router);
    }

    static void fill(MockHeadend router) {
        router.connect();
        router.net.create(Kind.LSP, "kept", "bandwidth-kbps", gbps(3));
        assertWhole(router);
    }

    static void assertWhole(FrrHeadend router) {
        router.peer.awaitState("up");
        if (hasOwnPolicy(router)) {
            router.peer.awaitActive("own", TO_C, FROM_C_TO_Z);
            eventually(() -> assertThat(router.ownLsp().text("state")).isEqualTo("up"));
        }
        router.peer.awaitActive("kept", TO_Z);
        router.awaitState(Kind.SR, "kept", "up");
        router.awaitReserved(books(router));
        var policies = new ArrayList<>(ownPolicies(router));
        policies.add(router.policy("192.0.2.9", 2, "Active"));
        assertThat(router.policies()).containsExactlyInAnyOrderElementsOf(policies);
        assertThat(router.frr.vtysh("show sr-te policy detail").lines()).filteredOn(line -> line.contains("Preference"))
            .as("candidate paths").hasSameSizeAs(policies);
        assertThat(router.peer.lsps()).hasSameSizeAs(policies);
    }

    static void assertWhole(MockHeadend router) {
        router.peer.awaitState("up");
        router.awaitUp(MockHeadend.OWN, HOPS_BY_B);
        router.awaitUp("kept", HOPS_BY_B);
        router.awaitState(Kind.LSP, "kept", "up");
        eventually(() -> assertThat(router.ownLsp().text("state")).isEqualTo("up"));
        router.awaitReserved(MOCK_BOOKS);
        assertThat(router.peer.lsps()).hasSize(2);
    }
}
