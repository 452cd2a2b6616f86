/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.pcep.driver.FakeRouter.held;
import static org.wayline.pcep.driver.Square.VIA_B;
import static org.wayline.pcep.driver.Square.VIA_C;
import static org.wayline.pcep.driver.Square.addresses;
import static org.wayline.pcep.driver.Square.deployment;
import static org.wayline.pcep.driver.Square.labels;
import static org.wayline.pcep.driver.Square.policy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Adjacency;
import org.wayline.api.result.Segment;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.backend.ColorProfile;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Setup;

/** The life of Wayline's own policies and LSPs on a router. */
class IntentsTest {
    private static final Deployment GOLD = policy("gold", 100, VIA_B);
    private static final Report GOLD_HELD = held(7, "wl-sr-gold-c100", labels(16_002, 20_004), 0);

    private final Rig rig = new Rig();

    @Test
    void carriesOnlyWhereRoutersAreAllowed() {
        var qos = deployment(IntentKind.QOS_POLICY, "q", "a", "d", VIA_B, 0, OptionalLong.empty());
        assertThat(rig.driver.attach("openflow", rig)).isEmpty();
        assertThat(rig.installer.carries(Square.NETWORK, GOLD)).isTrue();
        assertThat(rig.installer.carries(Square.NETWORK, qos)).isFalse();
        rig.admit(Rig.peer("10.0.0.1", null, ColorProfile.AUTO));
        rig.want(GOLD);
        rig.withdraw(GOLD);
        assertThat(rig.offers).isZero();
        assertThat(rig.removed).isEmpty();

        rig.admit();
        assertThat(rig.offers).isOne();
        assertThat(rig.installer.carries(Square.NETWORK, GOLD)).isFalse();
        assertThat(rig.removed).containsExactly(GOLD.id());
    }

    @Test
    void newLabelsAreSentThoughTheRouteIsTheSame() {
        rig.want(GOLD);
        var router = rig.connect(GOLD_HELD);
        rig.use(Square.with("d", Square.router("10.0.0.4", 44)));
        rig.expect(GOLD, IntentState.INSTALLING);
        assertThat(router.orders()).containsExactly("update 7");
        assertThat(router.lastOrder().route()).isEqualTo(labels(16_002, 20_044));
    }

    @Test
    void anotherRouteIsShownAndOrderedAgain() {
        rig.want(GOLD);
        var router = rig.connect(held(7, GOLD_HELD.name(), labels(16_002), 0));
        router.sent.getFirst().answer().complete(null);
        rig.run();
        rig.expect(GOLD, IntentState.DEGRADED, "on [16002]", "told [16002 20004]");
        rig.pass(Attempts.FIRST_PAUSE);
        assertThat(router.orders()).containsExactly("update 7", "update 7");
    }

    @Test
    void lspGetsStrictHopsAndItsBandwidth() {
        rig.use(Square.with("bd", Adjacency.UNKNOWN));
        var router = rig.connect();
        rig.want(Square.lsp("x", 500, "ab", "bd"));
        router.obey();
        assertThat(router.lastOrder().route()).isEqualTo(addresses("10.1.2.2", "10.0.0.4"));
        var wider = Square.lsp("x", 900, "ab", "bd");
        rig.want(wider);
        router.obey();
        router.report(held(1001, "wl-lsp-x", addresses("10.1.2.1", "10.0.0.2", "10.1.2.2", "10.0.0.4"), 0));
        rig.expect(wider, IntentState.UP);
        assertThat(router.orders()).containsExactly("initiate wl-lsp-x", "update 1001");
        assertThat(router.lastOrder().needs().bandwidthKbps()).isEqualTo(900);
    }

    @Test
    void resizeThatTheRouterDidNotMakeIsNotUp() {
        var wider = Square.lsp("x", 900, "ab", "bd");
        var narrow = held(7, "wl-lsp-x", addresses("10.1.2.2", "10.2.4.2"), 500);
        rig.want(wider);
        var router = rig.connect(narrow);
        router.report(narrow);
        router.sent.getFirst().answer().complete(null);
        rig.run();
        rig.expect(wider, IntentState.DEGRADED, "900 kbit/s");
    }

    @Test
    void orderThatWasNeverSentIsNotBlamedOnTheRouter() {
        var lsp = Square.lsp("x", 900, "ab", "bd");
        var router = rig.connect();
        rig.want(lsp);
        router.sent.getFirst().answer().completeExceptionally(new InvalidInputException("too long"));
        rig.run();
        rig.expect(lsp, IntentState.FAILED, "Wayline cannot ask router 'a' to set it up: too long");
    }

    @Test
    void newColourEndpointOrHeadendMeansRemoveAndInitiate() {
        rig.want(GOLD);
        var router = rig.connect(GOLD_HELD);
        final var other = rig.sync("10.0.0.3", FakeRouter.USUAL);
        rig.want(policy("gold", 101, VIA_B));
        router.obey();
        var toB = List.<Segment>of(new Segment.ToNode("b"));
        rig.want(deployment(IntentKind.SR_POLICY, "gold", "a", "b", toB, 0, OptionalLong.of(101)));
        router.obey();
        rig.want(deployment(IntentKind.SR_POLICY, "gold", "c", "b", toB, 0, OptionalLong.of(101)));
        router.obey();
        rig.pass(Pcc.GRACE);
        assertThat(router.orders()).containsExactly("remove 7", "initiate wl-sr-gold-c101", "remove 1002",
            "initiate wl-sr-gold-c101", "remove 1004");
        assertThat(other.orders()).containsExactly("initiate wl-sr-gold-c101");
        assertThat(rig.removed).isEmpty();
    }

    @Test
    void secondPolicyWithOneColourAndEndpointWaitsForTheFirstToGo() {
        var router = rig.connect();
        var twin = policy("twin", 100, VIA_C);
        rig.want(GOLD, twin);
        router.obey();
        rig.expect(twin, IntentState.FAILED, "SR policy 'gold' already has colour 100 and endpoint 10.0.0.4");
        rig.withdraw(GOLD);
        router.obey();
        rig.pass(PcepDriver.TICK);
        assertThat(router.orders())
            .containsExactly("initiate wl-sr-gold-c100", "remove 1001", "initiate wl-sr-twin-c100");
    }

    @Test
    void chosenColourOutlivesARestart() {
        var plain = deployment(IntentKind.SR_POLICY, "plain", "a", "d", VIA_B, 0, OptionalLong.empty());
        var router = rig.connect();
        rig.want(plain);
        router.obey();
        var restarted = new Rig();
        restarted.want(plain);
        assertThat(restarted.connect(router.table.get(1001)).sent).isEmpty();
        restarted.expect(plain, IntentState.UP, "given colour " + router.lastOrder().color().orElseThrow());
    }

    @Test
    void orphanIsAdoptedBeforeItIsMoved() {
        var moved = policy("gold", 100, VIA_C);
        rig.want(moved);
        var router = rig.connect(GOLD_HELD.undelegated());
        router.obey();
        assertThat(router.orders()).containsExactly("adopt 7", "update 7");
        rig.expect(moved, IntentState.UP, "[16003 15034]");
    }

    @Test
    void onlyOurOwnStraysAreRemovedAndNotAtOnce() {
        var router = rig.connect(GOLD_HELD.undelegated(), held(8, "configured", labels(16_004), 0));
        assertThat(router.sent).isEmpty();
        rig.pass(Domain.STRAY_DELAY);
        router.obey();
        assertThat(router.orders()).containsExactly("adopt 7", "remove 7");
    }

    @Test
    void absenceConfirmsADeleteOnlyAfterTheGrace() {
        rig.withdraw(GOLD);
        rig.sync("10.0.0.1", FakeRouter.USUAL);
        assertThat(rig.removed).isEmpty();
        rig.pass(Pcc.GRACE);
        assertThat(rig.removed).containsExactly(GOLD.id());
    }

    @Test
    void deleteWaitsForAnInitiateInFlight() {
        final var router = rig.connect();
        rig.want(GOLD);
        rig.withdraw(GOLD);
        assertThat(rig.removed).isEmpty();
        router.obey();
        assertThat(router.table).isEmpty();
        assertThat(rig.removed).containsExactly(GOLD.id());
    }

    @Test
    void deletedNetworkIsCleanedUpAndAClosedOneIsLeft() {
        rig.want(GOLD);
        var router = rig.connect(GOLD_HELD);
        rig.installer.close();
        rig.pass(Duration.ofMinutes(1));
        assertThat(router.sent).isEmpty();

        var again = rig.driver.attach("core", rig).orElseThrow();
        again.update(Square.NETWORK, List.of(GOLD), List.of());
        again.abandon();
        again.close();
        rig.run();
        assertThat(router.orders()).containsExactly("remove 7");
    }

    @Test
    void ordersInFlightAreBounded() {
        var router = rig.connect();
        rig.want(IntStream.range(0, 100).mapToObj(index -> policy("p" + index, index, VIA_B))
            .toArray(Deployment[]::new));
        assertThat(router.sent).hasSize(Agenda.WINDOW);
        router.obey();
        assertThat(router.sent).hasSize(100);
        assertThat(rig.statuses.values()).hasSize(100).allMatch(verdict -> verdict.state() == IntentState.UP);
    }

    @Test
    void routerThatTakesNoInitiateIsSentNone() {
        final var router = rig.sync("10.0.0.1", new Capabilities(true, true, false, Set.of(Setup.SR),
            OptionalInt.empty(), Optional.empty(), false, 30, 120));
        rig.want(GOLD);
        rig.pass(Pcc.GRACE);
        rig.expect(GOLD, IntentState.FAILED, "initiate no");
        assertThat(router.sent).isEmpty();
    }

    @Test
    void namesAreSafeShortDistinctAndReadBack() {
        var names = Stream.of("a b", "a_b", "a/b", "x".repeat(200), "x".repeat(201), "a-c5", "a-c1-wl-sr-a")
            .map(name -> SymbolicNames.key(new IntentId(IntentKind.SR_POLICY, name))).toList();
        assertThat(names).doesNotHaveDuplicates().allSatisfy(stem -> {
            var color = OptionalLong.of(4_294_967_295L);
            var name = SymbolicNames.of(stem, color);
            assertThat(name).matches("[!-~]{1,52}");
            assertThat(SymbolicNames.parse(name)).contains(new SymbolicNames.Ours(stem, color));
            assertThat(SymbolicNames.parse(name + "-" + name)).contains(new SymbolicNames.Ours(stem, color));
        });
        assertThat(SymbolicNames.atNode("a", "\n".repeat(999))).matches("a/[!-~]{253}");
    }
}
