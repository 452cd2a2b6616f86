/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.BY_B;
import static org.wayline.tests.services.TestNetwork.BY_C;
import static org.wayline.tests.services.TestNetwork.assertRefused;
import static org.wayline.tests.services.TestNetwork.eventually;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;

@SystemTest
class NetworkIT extends OnThreeWays {
    @Test
    void anOverrideLiesOverOneDirectionUntilItIsDeleted() {
        var before = net.entries("link", "id");
        net.override("A-B", "igp-metric", 50, "te-metric", 1, "capacity-kbps", "5", "delay-us", 6, "loss-ppm", 7);
        assertThat(net.link("B-A")).isEqualTo(before.get("B-A"));
        assertThat(net.compute(Kind.SR).number("cost")).isEqualTo(30);

        net.remove("link-override", "A-B");
        eventually(() -> assertThat(net.entries("link", "id")).isEqualTo(before));
    }

    @Test
    void aNodeThatIsDownTakesItsLinksWithIt() {
        net.create(Kind.LSP, "through");
        net.put("node-override", "id", "B", Json.of("enabled", false));
        eventually(() -> assertThat(net.intent(Kind.LSP, "through").hops()).isEqualTo(BY_C));
        assertThat(net.state().list("link")).filteredOn(link -> "false".equals(link.text("enabled")))
            .map(link -> link.text("id")).containsExactlyInAnyOrder("A-B", "B-A", "B-Z", "Z-B");
    }

    @Test
    void anOverrideThatMatchesNothingIsAWarning() {
        net.put("link-override", "id", "A-Q", Json.of("enabled", false));
        eventually(() -> assertThat(net.state().texts("warning")).anyMatch(warning -> warning.contains("A-Q")));
    }

    @Test
    void aNetworkWithoutIntentsIsDeletedWithoutForce() {
        net.deleteNetwork(false).output();
        assertThat(net.read("all")).isEmpty();
        assertRefused(net.deleteNetwork(false), "name", net.name());
    }

    @Test
    void aNetworkWithIntentsNeedsForceAndLeavesNothingBehind() {
        net.override("A-B", "enabled", false);
        net.create(Kind.LSP, "held");
        assertRefused(net.deleteNetwork(false), "force");
        assertThat(net.intent(Kind.LSP, "held").hops()).isEqualTo(BY_C);

        net.deleteNetwork(true).output();
        assertThat(net.read("all")).isEmpty();
        net.importing(TestNetwork.THREE_WAYS).output();
        assertThat(net.reservedGbps()).isEmpty();
        assertThat(net.create(Kind.LSP, "held").hops()).isEqualTo(BY_B);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a/b,c d+e", "Zürich 東京", "50%25=x?y#z;&", "<b>it's \"so\"</b> [1]"})
    void oddNamesWorkEverywhere(String odd, Controller controller) {
        try (var named = new TestNetwork(controller, odd)) {
            var links = List.of(Json.of("id", odd, "source", odd, "destination", "Z", "capacity-kbps", 5000).object());
            named.importing(Json.of("version", 1, "link", links).toString()).output();
            assertThat(named.create(Kind.LSP, odd, "source", odd).hops()).containsExactly(odd);
            named.override(odd, "enabled", false);
            assertThat(named.intent(Kind.LSP, odd).text("state")).isEqualTo("no-path");
            named.remove(Kind.LSP.list(), odd);
            eventually(() -> assertThat(named.intents(Kind.LSP)).isEmpty());
        }
    }
}
