/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.BY_B;
import static org.wayline.tests.services.TestNetwork.BY_C;
import static org.wayline.tests.services.TestNetwork.gbps;

import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;

@SystemTest
@Tag("faults")
class RestartIT extends OnThreeWays {
    @Test
    void acknowledgedIntentsKeepTheirPathsAcrossASigkill(Controller controller) {
        // These are placed while better links are out of reach, so computing them again would give other paths.
        net.override("A-B", "delay-us", 90_000, "loss-ppm", 90_000);
        final var policy = net.create(Kind.SR, "policy", "max-delay-us", 25_000);
        final var classes = net.create(Kind.QOS, "classes", "max-paths", 1);
        net.create(Kind.LSP, "detour", "bandwidth-kbps", gbps(4), "max-delay-us", 25_000);
        net.override("A-B", "delay-us", 11_000);
        net.create(Kind.LSP, "deleted", "bandwidth-kbps", gbps(1));
        net.delete(Kind.LSP, "deleted").output();
        net.create(Kind.LSP, "waiting", "bandwidth-kbps", gbps(50), "keep-trying", true);
        final var topology = net.export("json");
        long pid = controller.pid();

        net.create(Kind.LSP, "last", "bandwidth-kbps", gbps(7));
        // At once, so that an answer given before the write would show.
        controller.kill(pid);
        controller.start();

        assertThat(controller.pid()).isNotEqualTo(pid);
        assertThat(net.intents(Kind.LSP)).containsOnlyKeys("detour", "waiting", "last");
        assertThat(net.intent(Kind.LSP, "detour").hops()).isEqualTo(BY_C);
        assertThat(net.intent(Kind.LSP, "last").hops()).isEqualTo(BY_B);
        assertThat(net.intent(Kind.LSP, "waiting").text("state")).isEqualTo("no-path");
        assertThat(net.intent(Kind.SR, "policy").segments()).hasSize(2).isEqualTo(policy.segments());
        assertThat(net.intent(Kind.QOS, "classes").paths("background")).containsExactly(BY_C);
        assertThat(IntentLifecycleIT.route(net.intent(Kind.QOS, "classes")))
            .isEqualTo(IntentLifecycleIT.route(classes));
        assertThat(net.reservedGbps()).isEqualTo(Map.of("A-B", 7.0, "B-Z", 7.0, "A-C", 4.0, "C-Z", 4.0));
        assertThat(net.export("json")).isEqualTo(topology);
        TestNetwork.eventually(() -> assertThat(controller.restconf()
            .get("ietf-network:networks/network=wayline:" + net.name()).body()).contains("wayline:A-B/source"));
        assertThat(net.compute(Kind.LSP, "bandwidth-kbps", gbps(4)).text("outcome")).isEqualTo("no-path");
    }
}
