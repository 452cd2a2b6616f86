/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.BY_B;
import static org.wayline.tests.services.TestNetwork.BY_C;
import static org.wayline.tests.services.TestNetwork.BY_D;
import static org.wayline.tests.services.TestNetwork.eventually;
import static org.wayline.tests.services.TestNetwork.gbps;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wayline.tests.SystemTest;

@SystemTest
class ReconcilerIT extends OnThreeWays {
    @Test
    void aLinkThatGoesDownMovesExactlyTheIntentsThatItBreaks() {
        net.create(Kind.LSP, "hit", "bandwidth-kbps", gbps(1), "max-delay-us", 12_000);
        net.create(Kind.SR, "hit", "max-delay-us", 12_000);
        net.create(Kind.LSP, "elsewhere", "bandwidth-kbps", gbps(3));
        net.create(Kind.LSP, "way back", "source", "Z", "destination", "C", "bandwidth-kbps", gbps(1));
        net.create(Kind.SR, "elsewhere");
        net.create(Kind.QOS, "elsewhere", "class", "background", "max-paths", 1);
        final var bystanders = intentsOtherThan("hit");

        net.override("C-Z", "enabled", false);
        eventually(() -> assertThat(net.intent(Kind.LSP, "hit").hops()).isEqualTo(BY_D));
        assertThat(net.intent(Kind.LSP, "hit").text("reason")).contains("C-Z");
        assertThat(net.intent(Kind.SR, "hit").number("delay-us")).isEqualTo(4000);
        assertThat(intentsOtherThan("hit")).hasSize(4).isEqualTo(bystanders);
        assertThat(net.reservedGbps()).isEqualTo(Map.of("A-B", 3.0, "B-Z", 3.0, "A-D", 1.0, "D-Z", 1.0, "Z-C", 1.0));
    }

    @ParameterizedTest
    @EnumSource(names = {"SR", "LSP"})
    void aSlowerLinkMovesOnlyTheIntentWhoseBoundItBreaks(Kind kind) {
        net.create(kind, "tight", "max-delay-us", 21_000);
        var loose = net.create(kind, "loose", "max-delay-us", 25_000);

        net.override("A-B", "delay-us", 15_000);
        eventually(() -> assertThat(net.intent(kind, "tight").number("delay-us")).isEqualTo(12_000));
        assertThat(IntentLifecycleIT.route(net.intent(kind, "loose"))).isEqualTo(IntentLifecycleIT.route(loose));
        assertThat(net.intent(kind, "loose").number("delay-us")).isEqualTo(25_000);
    }

    @Test
    void aQosClassLeavesALinkThatIsDown() {
        net.create(Kind.QOS, "branch", "max-paths", 1);
        net.override("A-D", "enabled", false);
        eventually(() -> assertThat(net.intent(Kind.QOS, "branch").paths("conversational")).containsExactly(BY_C));
        assertThat(net.intent(Kind.QOS, "branch").paths("background")).containsExactly(BY_B);
    }

    @Test
    void aShrunkLinkShedsTheYoungestLsps() {
        // The names sort against their age.
        List.of("z", "m", "a")
            .forEach(name -> net.create(Kind.LSP, name, "bandwidth-kbps", gbps(3), "algorithm", "exact"));
        net.override("B-Z", "capacity-kbps", gbps(4));
        eventually(() -> assertThat(net.intent(Kind.LSP, "a").text("state")).isEqualTo("no-path"));
        assertThat(net.intent(Kind.LSP, "z").hops()).isEqualTo(BY_B);
        assertThat(net.intent(Kind.LSP, "m").hops()).isEqualTo(BY_C);
        assertThat(net.reservedGbps()).isEqualTo(Map.of("A-B", 3.0, "B-Z", 3.0, "A-C", 3.0, "C-Z", 3.0));
    }

    @Test
    void anIntentThatLosesItsPathStaysAndRecovers() {
        net.create(Kind.LSP, "wide", "bandwidth-kbps", gbps(8));
        net.override("A-B", "enabled", false);
        eventually(() -> assertThat(net.intent(Kind.LSP, "wide").text("state")).isEqualTo("no-path"));
        assertThat(net.intent(Kind.LSP, "wide").text("reason")).contains("5 Gbit/s");
        assertThat(net.intent(Kind.LSP, "wide").hops()).isEmpty();
        assertThat(net.reservedGbps()).isEmpty();

        net.override("A-B", "enabled", true);
        eventually(() -> assertThat(net.intent(Kind.LSP, "wide").hops()).isEqualTo(BY_B));
    }

    @Test
    void aWaitingLspTakesTheBandwidthThatAnotherFrees() {
        net.create(Kind.LSP, "first", "bandwidth-kbps", gbps(8));
        assertThat(net.create(Kind.LSP, "waiting", "bandwidth-kbps", gbps(8), "keep-trying", true).text("state"))
            .isEqualTo("no-path");
        net.delete(Kind.LSP, "first").output();
        assertThat(net.intent(Kind.LSP, "waiting").hops()).isEqualTo(BY_B);
    }

    private Set<Json> intentsOtherThan(String name) {
        return Stream.of(Kind.values()).flatMap(kind -> net.intents(kind).values().stream())
            .filter(intent -> !intent.text("name").equals(name)).collect(Collectors.toSet());
    }
}
