/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.routers.Backbone.FROM_C_TO_Z;
import static org.wayline.tests.routers.Backbone.TO_C;
import static org.wayline.tests.routers.Backbone.TO_D;
import static org.wayline.tests.routers.Backbone.TO_Z;
import static org.wayline.tests.routers.FrrHeadend.ENDPOINT;
import static org.wayline.tests.routers.FrrHeadend.NO_REQUESTS;
import static org.wayline.tests.routers.FrrHeadend.dynamicPolicy;
import static org.wayline.tests.services.TestNetwork.eventually;
import static org.wayline.tests.services.TestNetwork.gbps;

import java.util.Map;
import java.util.stream.Stream;
import org.wayline.tests.services.Kind;

/** Policies that are configured on FRR. It counts bandwidth in bytes per second, and delay in microseconds. */
@PcepTest
class FrrRequestIT extends OnFrr {
    @SideBySideTest
    void eachConstraintOfARequestGetsItsLabels() {
        router.peer.skipOnPlugin(NO_REQUESTS);
        router.frr.trafficEng(Stream.of(dynamicPolicy("free", 1, ENDPOINT),
            dynamicPolicy("bounded", 2, ENDPOINT, "metric bound pd 15000 required"),
            dynamicPolicy("coloured", 3, ENDPOINT, "affinity exclude-any 0x00000003"))
            .flatMap(Stream::of).toArray(String[]::new));
        router.peer.awaitActive("free", TO_Z);
        router.peer.awaitActive("bounded", TO_C, FROM_C_TO_Z);
        router.peer.awaitActive("coloured", TO_D, TO_Z);

        router.net.override("A-B", "capacity-kbps", gbps(1));
        router.frr.trafficEng(dynamicPolicy("wide", 4, ENDPOINT, "bandwidth 500000000 required"));
        router.peer.awaitActive("wide", TO_C, FROM_C_TO_Z);
        router.awaitReserved(Map.of("A-C", 4.0, "C-Z", 4.0));
        assertThat(router.policies()).hasSize(4).allMatch(policy -> policy.endsWith(" Active"));
    }

    @SideBySideTest
    void delegatedPolicyIsShownBookedAndKeptOptimal() {
        router.peer.skipOnPlugin(NO_REQUESTS);
        router.frr.trafficEng(dynamicPolicy("own", 1, ENDPOINT, "metric bound pd 15000 required",
            "bandwidth 250000000 required"));
        router.peer.awaitActive("own", TO_C, FROM_C_TO_Z);
        router.awaitReserved(Map.of("A-C", 2.0, "C-Z", 2.0));
        eventually(() -> assertThat(router.ownLsp().text("state")).isEqualTo("up"));
        var shown = router.ownLsp();
        assertThat(Stream.of("source", "destination", "delegated", "bandwidth-kbps", "max-delay-us").map(shown::text))
            .containsExactly("A", "Z", "true", gbps(2), "15000");
        assertThat(router.net.compute(Kind.LSP, "bandwidth-kbps", gbps(4), "max-delay-us", 15_000).text("outcome"))
            .as("what it holds is not handed out again").isEqualTo("no-path");

        router.net.override("A-C", "delay-us", 30_000);
        router.peer.awaitActive("own", TO_D, TO_Z);
        router.awaitReserved(Map.of("A-D", 2.0, "D-Z", 2.0));

        // The bound and the bandwidth must have outlived the first update.
        router.net.remove("link-override", "A-C");
        router.peer.awaitActive("own", TO_C, FROM_C_TO_Z);
        router.awaitReserved(Map.of("A-C", 2.0, "C-Z", 2.0));

        router.frr.trafficEng("no policy color 1 endpoint " + ENDPOINT);
        router.awaitReserved(Map.of());
        eventually(() -> assertThat(router.net.state().list(Headend.ROUTER_LSP)).isEmpty());
    }

    @SideBySideTest
    void explicitPolicyIsShownAndLeftAlone() {
        router.frr.trafficEng("segment-list detour", "index 1 mpls label " + TO_D, "index 2 mpls label " + TO_Z, "exit",
            "policy color 7 endpoint " + ENDPOINT, "name fixed",
            "candidate-path preference 1 name path explicit segment-list detour");
        eventually(() -> assertThat(router.ownLsp().text("state")).isEqualTo("up"));
        assertThat(router.ownLsp().segments()).containsExactly("D", "Z");
        assertThat(router.ownLsp().text("delegated")).isEqualTo("false");

        // FRR would take an update even now. Once a later order has arrived, one would have too.
        router.net.override("A-D", "delay-us", 90_000);
        router.net.create(Kind.SR, "later", "color", router.color(2));
        router.peer.awaitActive("later", TO_Z);
        router.peer.awaitActive("fixed", TO_D, TO_Z);
    }

    @SideBySideTest
    void noPathIsExplainedAndCostsNothingElse() {
        router.peer.skipOnPlugin(NO_REQUESTS);
        final var since = router.peer.router().text("since");
        router.frr.trafficEng(Stream.of(dynamicPolicy("tight", 1, ENDPOINT, "metric bound pd 3000 required"),
            dynamicPolicy("stranger", 2, "192.0.2.200"), dynamicPolicy("lost", 3, "192.0.2.11"),
            dynamicPolicy("deep", 4, "192.0.2.10", "metric bound pd 5000 required"), dynamicPolicy("fine", 5, ENDPOINT))
            .flatMap(Stream::of).toArray(String[]::new));

        router.peer.awaitActive("fine", TO_Z);
        eventually(() -> assertThat(router.peer.router().list("request"))
            .filteredOn(request -> request.text("found").equals("false")).map(request -> request.text("answer"))
            .anyMatch(answer -> answer.contains("4 ms")).anyMatch(answer -> answer.contains("192.0.2.200"))
            .anyMatch(answer -> answer.contains("Sidless")).anyMatch(answer -> answer.contains("3 SIDs")));
        assertThat(router.policies()).filteredOn(policy -> policy.endsWith(" Active"))
            .containsExactly("192.0.2.9 5 Active");
        assertThat(router.peer.router().text("since")).as("the session is the first").isEqualTo(since);
    }

    @SideBySideTest
    void ipv6RequestOnWhoseAnswerPathdWouldAbortGetsNoPath() {
        router.peer.skipOnPlugin(NO_REQUESTS);
        router.frr.trafficEng(dynamicPolicy("six", 1, "2001:db8::9", "bandwidth 125000000 required"));
        eventually(() -> assertThat(router.peer.router().list("request")).isNotEmpty()
            .allMatch(request -> request.text("found").equals("false") && request.text("answer").contains("IPv6")));

        router.frr.trafficEng(dynamicPolicy("four", 2, ENDPOINT));
        router.peer.awaitActive("four", TO_Z);
        router.awaitReserved(Map.of());
    }
}
