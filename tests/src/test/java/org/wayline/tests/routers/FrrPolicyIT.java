/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.wayline.tests.routers.Backbone.FAST_LINK;
import static org.wayline.tests.routers.Backbone.FROM_C_TO_Z;
import static org.wayline.tests.routers.Backbone.TO_C;
import static org.wayline.tests.routers.Backbone.TO_D;
import static org.wayline.tests.routers.Backbone.TO_Z;
import static org.wayline.tests.services.TestNetwork.eventually;
import static org.wayline.tests.services.TestNetwork.gbps;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.wayline.tests.services.Json;
import org.wayline.tests.services.Kind;

/** SR policies that Wayline puts on FRR. */
@PcepTest
class FrrPolicyIT extends OnFrr {
    @SideBySideTest
    void policyIsCreatedWithItsColourReroutedAndDeleted() {
        router.net.create(Kind.SR, "gold", "max-delay-us", 15_000, "bandwidth-kbps", gbps(1),
            "color", router.color(4711));
        router.peer.awaitActive("gold", TO_C, FROM_C_TO_Z);
        router.awaitState(Kind.SR, "gold", "up");
        assertThat(router.policies()).containsExactly(router.policy("192.0.2.9", 4711, "Active"));
        assertThat(router.peer.lsp("gold").text("owner")).isEqualTo("wayline");
        assertThat(router.net.reservedGbps()).isEqualTo(Map.of("A-C", 1.0, "C-Z", 1.0));
        final var id = router.peer.lsp("gold").text("plsp-id");

        router.net.override("A-C", "delay-us", 30_000);
        router.peer.awaitActive("gold", TO_D, TO_Z);
        router.awaitState(Kind.SR, "gold", "up");
        assertThat(router.peer.lsp("gold").text("plsp-id")).as("updated in place").isEqualTo(id);
        assertThat(router.net.reservedGbps()).isEqualTo(Map.of("A-D", 1.0, "D-Z", 1.0));

        router.net.delete(Kind.SR, "gold").output();
        eventually(() -> assertThat(router.net.intents(Kind.SR)).isEmpty());
        assertThat(router.policies()).isEmpty();
        eventually(() -> assertThat(router.peer.lsps()).isEmpty());
        assertThat(router.net.reservedGbps()).isEmpty();
        assertThat(router.frr.session()).isEqualTo("up");
    }

    /** With this colour, the policy's name has a length on which pathd would abort. */
    @SideBySideTest
    void colourIsSetOrItsLossIsNamed() {
        router.net.create(Kind.SR, "twelve-chars", "color", 4711);
        router.peer.awaitActive("twelve-chars", TO_Z);
        boolean lost = router.peer.isOnPlugin();
        var intent = router.awaitState(Kind.SR, "twelve-chars", lost ? "degraded" : "up");
        assertThat(intent.text("reason").contains("no colour")).isEqualTo(lost);
        assertThat(router.policies()).containsExactly(router.policy("192.0.2.9", 4711, "Active"));
    }

    @SideBySideTest
    void sidDepthIsHonouredAndAMissingSidIsNamed() {
        if (router.peer.isOnPlugin()) {
            // The plugin does not pass on the depth that a router announces.
            router.net.put("node-override", "id", "A", Json.of("max-sids", FrrHeadend.SID_DEPTH));
        }
        eventually(() -> assertThat(router.peer.router().number("sid-limit")).isEqualTo(FrrHeadend.SID_DEPTH));
        assertThat(router.peer.router().text("sid-limit-source")).isNotBlank();

        // Only D, Z and the fast link make 5 ms. FRR itself would take all three.
        eventually(() -> assertThat(router.net.compute(Kind.SR, "endpoint", "P", "max-delay-us", 5000)
            .text("outcome")).isEqualTo("no-path"));
        var deep = router.net.create(Kind.SR, "deep", "endpoint", "P", "max-delay-us", 5000, "color", router.color(1));
        assertThat(deep.text("reason")).contains("3 SIDs");

        var lost = router.net.create(Kind.SR, "lost", "endpoint", "Sidless", "color", router.color(2));
        assertThat(lost.text("binding-constraint")).isEqualTo("missing-sid");
        assertThat(lost.text("reason")).contains("Sidless");

        router.net.create(Kind.SR, "pinned", "endpoint", "P", "max-delay-us", 21_000, "color", router.color(3),
            "exclude-any", 6);
        router.peer.awaitActive("pinned", TO_Z, FAST_LINK);
        assertThat(router.policies()).containsExactly(router.policy("192.0.2.10", 3, "Active"));
    }

    @SideBySideTest
    void policyIsUpOnlyWhileTheRouterSaysSo() {
        // The way by B now begins with B's own label, for which the router has no next hop.
        router.net.override("A-B", "igp-metric", 25);
        router.net.create(Kind.SR, "waiting", "color", router.color(5), "exclude-any", 6);
        awaitGoingUp();
        // FRR reports once more, 3 s after a change.
        await().atMost(Duration.ofSeconds(60)).during(Duration.ofSeconds(4))
            .untilAsserted(this::assertInstalling);
        assertThat(router.policies()).containsExactly(router.policy("192.0.2.9", 5, "Inactive"));

        router.net.create(Kind.SR, "waiting", "color", router.color(5), "replace", true);
        router.peer.awaitActive("waiting", TO_Z);
        router.awaitState(Kind.SR, "waiting", "up");

        router.net.create(Kind.SR, "waiting", "color", router.color(5), "exclude-any", 6, "replace", true);
        awaitGoingUp();
    }

    @SideBySideTest
    void secondPolicyWithOneColourAndEndpointLeavesTheFirstAlone() {
        router.net.create(Kind.SR, "first", "color", router.color(8));
        router.awaitState(Kind.SR, "first", "up");

        router.net.create(Kind.SR, "second", "color", router.color(8), "max-delay-us", 5000);
        assertThat(router.awaitState(Kind.SR, "second", "failed").text("reason")).contains("first");
        assertThat(router.policies()).containsExactly(router.policy("192.0.2.9", 8, "Active"));
        router.peer.awaitActive("first", TO_Z);

        router.net.delete(Kind.SR, "first").output();
        router.peer.awaitActive("second", TO_D, TO_Z);
        assertThat(router.peer.lsps()).hasSize(1);
    }

    @SideBySideTest
    void ipv6EndpointOnWhichPathdWouldAbortIsNotSent() {
        router.net.importing(Backbone.file(List.of(Backbone.node("A", 1), Backbone.node("Z", 9)
            .with("router-id", null)), List.of(Backbone.link(1, "A", "Z", 10, 10, 1000))), "replace", true).output();

        router.net.create(Kind.SR, "six", "color", router.color(6));
        assertThat(router.awaitState(Kind.SR, "six", "failed").text("reason")).contains("IPv6");
        assertThat(router.policies()).isEmpty();
    }

    @SideBySideTest
    void anotherVendorsColourEncodingCostsTheColourAlone() {
        for (var profile : List.of("standard", "juniper")) {
            router.peer.allow(router.net.name(), "node", "A", "color-profile", profile);
            router.net.create(Kind.SR, profile, "color", 77);
            router.peer.awaitActive(profile, TO_Z);
            assertThat(router.policies()).containsExactly("192.0.2.9 1 Active");

            router.net.delete(Kind.SR, profile).output();
            eventually(() -> assertThat(router.net.intents(Kind.SR)).isEmpty());
        }
    }

    @SideBySideTest
    void rsvpLspIsNotSentToARouterThatKnowsOnlySegments() {
        router.net.create(Kind.LSP, "signalled");
        assertThat(router.awaitState(Kind.LSP, "signalled", "failed").text("reason"))
            .contains(router.peer.isOnPlugin() ? "refused to set it up" : "RSVP-TE");
        assertThat(router.policies()).isEmpty();
        assertThat(router.frr.session()).isEqualTo("up");
    }

    private void awaitGoingUp() {
        eventually(() -> {
            var lsp = router.peer.lsp("waiting");
            assertThat(lsp.texts("label")).startsWith("16002");
            assertThat(lsp.text("operational")).isEqualTo("going-up");
        });
        eventually(this::assertInstalling);
    }

    private void assertInstalling() {
        assertThat(router.net.intent(Kind.SR, "waiting").text("state")).isEqualTo("installing");
    }
}
