/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;

/** Disjoint pairs, standby paths, trade-offs and re-optimisation. */
@SystemTest
class PairsIT extends OnThreeWays {
    /** The cheapest path, A B C Z, leaves no second one. */
    private static final String TRAP = """
        from,to,igp-metric,capacity-kbps,delay-us
        A,B,1,1000000,1000
        B,C,1,1000000,1000
        C,Z,1,1000000,1000
        A,C,5,1000000,1000
        B,Z,6,1000000,1000
        """;

    @Test
    void theSecondOfAGroupMovesTheFirstOutOfATrap(Controller controller) {
        try (var trap = TestNetwork.of(controller, TRAP)) {
            assertThat(trap.create(Kind.LSP, "one", "disjoint-group", "g", "algorithm", "exact").hops()).hasSize(3);
            var second = trap.create(Kind.LSP, "two", "disjoint-group", "g");

            assertThat(second.texts("rerouted")).containsExactly("one");
            assertThat(List.of(second.hops(), trap.intent(Kind.LSP, "one").hops()))
                .containsExactlyInAnyOrder(List.of("A-B", "B-Z"), List.of("A-C", "C-Z"));
            TestNetwork.assertRefused(trap.tryCreate(Kind.SR, "three", "disjoint-group", "g"), "its two paths");
        }
    }

    @Test
    void aGroupStaysApartThroughFailures() {
        net.create(Kind.LSP, "one", "disjoint-group", "g", "disjointness", "srlg", "algorithm", "exact");
        assertThat(net.create(Kind.SR, "two", "disjoint-group", "g", "disjointness", "srlg").number("cost"))
            .isEqualTo(30);

        net.override("A-B", "srlg", List.of(7));
        net.override("C-Z", "srlg", List.of(7));
        TestNetwork.eventually(() -> assertThat(net.intent(Kind.SR, "two").number("cost")).isEqualTo(60));
        net.override("A-D", "enabled", false);
        TestNetwork.eventually(() -> assertThat(net.intent(Kind.SR, "two").text("state")).isEqualTo("no-path"));
        assertThat(net.intent(Kind.LSP, "one").hops()).isEqualTo(TestNetwork.BY_B);

        net.delete(Kind.LSP, "one").output();
        assertThat(net.intent(Kind.SR, "two").number("cost")).isEqualTo(20);
    }

    @ParameterizedTest
    @EnumSource(names = {"SR", "LSP"})
    void aStandbyIsBookedTakesOverAndIsReplaced(Kind kind) {
        net.create(kind, "one", "standby", "node", "bandwidth-kbps", TestNetwork.gbps(1));
        assertCosts(kind, 20, 30);
        assertThat(net.reservedGbps()).containsOnlyKeys("A-B", "B-Z", "A-C", "C-Z");

        net.override("B-Z", "enabled", false);
        assertCosts(kind, 30, 60);
        net.override("D-Z", "enabled", false);
        TestNetwork.eventually(() -> assertThat(net.intent(kind, "one").text("state")).isEqualTo("degraded"));
        assertThat(net.reservedGbps()).containsOnlyKeys("A-C", "C-Z");

        net.override("B-Z", "enabled", true);
        // The LSP stays where it is. The policy's one node segment follows the IGP back.
        assertCosts(kind, kind == Kind.LSP ? 30 : 20, kind == Kind.LSP ? 20 : 30);
    }

    @Test
    void aPairCanBeComputedAlone(Controller controller) {
        var pair = ask(controller, "compute-disjoint-pair", "kind", "lsp", "source", "A", "destination", "Z");

        assertThat(pair.list("member")).map(Json::segments).containsExactly(TestNetwork.BY_B, TestNetwork.BY_C);
        assertThat(pair.text("proven-optimal")).isEqualTo("true");
    }

    @Test
    void theTradeOffHasEveryPathThatNoneBeats(Controller controller) {
        assertThat(ask(controller, "compute-trade-offs", "kind", "sr-policy", "source", "A", "destination", "Z")
            .list("option")).map(one -> List.of(one.number("cost"), one.number("delay-us"), one.number("sid-count")))
            .containsExactly(List.of(20L, 20_000L, 1L), List.of(30L, 12_000L, 2L), List.of(60L, 4000L, 2L));
    }

    @Test
    void aPreviewSaysWhatReoptimisingThenDoes(Controller controller) {
        net.override("A-B", "enabled", false);
        net.create(Kind.LSP, "one");
        net.override("A-B", "enabled", true);

        var preview = ask(controller, "reoptimize", "preview", true);
        assertThat(preview.list("move")).map(Json::segments).containsExactly(TestNetwork.BY_B);
        assertThat(net.intent(Kind.LSP, "one").hops()).isEqualTo(TestNetwork.BY_C);
        assertThat(net.reservedGbps()).containsOnlyKeys("A-C", "C-Z");

        assertThat(ask(controller, "reoptimize")).isEqualTo(preview);
        assertThat(net.intent(Kind.LSP, "one").hops()).isEqualTo(TestNetwork.BY_B);
        assertThat(ask(controller, "reoptimize").list("move")).isEmpty();
    }

    private void assertCosts(Kind kind, long active, long standby) {
        TestNetwork.eventually(() -> {
            var intent = net.intent(kind, "one");
            assertThat(intent.has("standby-path")).as("%s", intent).isTrue();
            assertThat(List.of(intent.number("cost"),
                new Json(intent.object().getAsJsonObject("standby-path")).number("cost")))
                .containsExactly(active, standby);
        });
    }

    private Json ask(Controller controller, String rpc, Object... members) {
        return new Json(controller.restconf().rpc("wayline-paths:" + rpc,
            Json.of("network", net.name()).with(members).toString()).output());
    }
}
