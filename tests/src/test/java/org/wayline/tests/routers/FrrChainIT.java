/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.routers.Backbone.TO_Z;
import static org.wayline.tests.services.TestNetwork.eventually;

import java.util.List;
import org.wayline.tests.services.Json;

/** A service chain that Wayline puts on FRR. */
@PcepTest
class FrrChainIT extends OnFrr {
    private static final String CHAINS = "wayline-chain:service-chain";
    private static final String INSTANCES = "wayline-chain:instance";
    private static final int FIREWALL = 900;

    @SideBySideTest
    void chainNeedsAServiceLabelAndKeepsItsPolicyWhenItIsBlocked() {
        var firewall = Json.of("function", "firewall", "node", "Z");
        router.net.put(INSTANCES, "id", "fw", firewall);
        router.net.put(CHAINS, "name", "web", Json.of("source", "A", "destination", "Z",
            "step", List.of(Json.of("index", 0, "function", "firewall").object())));
        awaitReason("no service-label");
        assertThat(router.policies()).isEmpty();

        // This makes the IGP's way the quickest, so that two labels do.
        router.net.override("A-B", "delay-us", 1);
        router.net.override("B-Z", "delay-us", 1);
        router.net.put(INSTANCES, "id", "fw", firewall.with("service-label", FIREWALL));
        router.peer.awaitActive("web", TO_Z, FIREWALL);
        eventually(() -> assertThat(chain().text("state")).isEqualTo("up"));
        assertThat(router.peer.lsp("web").text("owner")).isEqualTo("wayline");

        router.net.remove(INSTANCES, "fw");
        awaitReason("left in place");
        assertThat(chain().text("state")).isNotEqualTo("up");
        assertThat(router.policies()).singleElement().asString().endsWith("Active");

        router.net.remove(CHAINS, "web");
        eventually(() -> assertThat(router.policies()).isEmpty());
    }

    private void awaitReason(String words) {
        eventually(() -> assertThat(chain().text("reason")).contains(words));
    }

    private Json chain() {
        return router.net.entries(CHAINS, "name").getOrDefault("web", Json.of());
    }
}
