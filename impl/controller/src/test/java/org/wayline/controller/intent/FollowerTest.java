/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.Aggregate;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.Route;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Outcome;

/** Two ways from a to z: over b in 10 ms, and over c in 20 ms. */
class FollowerTest {
    private static final IntentId LSP = new IntentId(IntentKind.LSP, "lsp");
    private static final IntentId SR = new IntentId(IntentKind.SR_POLICY, "sr");
    private static final IntentId QOS = new IntentId(IntentKind.QOS_POLICY, "qos");
    private static final IntentId OTHER = new IntentId(IntentKind.QOS_POLICY, "other");

    private final Simulation network = new Simulation(1, List.of(Simulation.link("a", "b", 10_000),
        Simulation.link("b", "z", 0), Simulation.link("a", "c", 20_000), Simulation.link("c", "z", 0)));

    @Test
    void everyKindLeavesASlowLinkAndComesBack() {
        admit(LSP, lsp(Objective.DELAY, OptionalLong.empty()));
        admit(SR, new SrIntent(new SrRequest("a", "z", Objective.DELAY, OptionalLong.empty(), OptionalInt.empty()),
            Optional.empty(), OptionalLong.empty(), Optional.empty()));
        admit(QOS, qos("exact", Optional.empty()));
        admit(OTHER, qos("aco", Optional.of(TrafficClass.CONVERSATIONAL)));
        final var segments = network.routes(SR);
        assertThat(network.run(300)).as("moves on steady noise").isZero();
        final var background = firstLinks(QOS, TrafficClass.BACKGROUND);

        setDelay("a-b", 50_000);
        assertThat(network.run(4)).as("moves before the gain has lasted").isZero();
        assertThat(network.run(6)).isEqualTo(4);

        assertThat(network.routes(LSP).getFirst().links()).contains("a-c");
        assertThat(placed(SR).placement().rated().getFirst().delayMicros()).isLessThan(25_000);
        assertThat(placed(SR).movedBecause().orElseThrow()).matches("its path took .* ms, and this one takes .* ms");
        assertThat(firstLinks(QOS, TrafficClass.CONVERSATIONAL)).containsExactly("a-c");
        assertThat(firstLinks(OTHER, TrafficClass.CONVERSATIONAL)).containsExactly("a-c");
        assertThat(firstLinks(QOS, TrafficClass.BACKGROUND)).isEqualTo(background).contains("a-b");

        setDelay("a-b", 10_000);
        assertThat(network.run(6)).as("moves while they rest").isZero();
        network.run(10);
        assertThat(network.routes(SR)).isEqualTo(segments);
        assertThat(firstLinks(QOS, TrafficClass.CONVERSATIONAL)).containsExactly("a-b");
    }

    @Test
    void aSmallGainAndABriefOneMoveNothing() {
        admit(LSP, lsp(Objective.DELAY, OptionalLong.empty()));
        setDelay("a-b", 21_500);
        assertThat(network.run(100)).isZero();
        for (int i = 0; i < 20; i++) {
            setDelay("a-b", i % 2 == 0 ? 80_000 : 10_000);
            assertThat(network.run(4)).isZero();
        }
    }

    @Test
    void aLinkThatKeepsChangingIsFollowedLessAndLess() {
        admit(LSP, lsp(Objective.DELAY, OptionalLong.empty()));
        int moves = 0;
        for (int i = 0; i < 40; i++) {
            setDelay("a-b", i % 2 == 0 ? 80_000 : 10_000);
            moves += network.run(14);
        }
        assertThat(moves).isBetween(4, 10);
    }

    @Test
    void onlyTheClassesThatMindLossLeaveALossyLink() {
        admit(QOS, qos("exact", Optional.empty()));
        network.change("a-b", link -> link.lossPpm(50_000));
        network.run(10);

        assertThat(firstLinks(QOS, TrafficClass.BACKGROUND)).containsExactly("a-c");
        assertThat(firstLinks(QOS, TrafficClass.CONVERSATIONAL)).containsExactly("a-b");
    }

    @Test
    void nothingMovesOnStaleData() {
        admit(LSP, lsp(Objective.DELAY, OptionalLong.empty()));
        setDelay("a-b", 50_000);
        network.stale = Optional.of("no switch is connected");
        assertThat(network.run(60)).isZero();
        network.stale = Optional.empty();
        for (var link : List.of("a-b", "c-z")) {
            network.staleLinks.add(link);
            assertThat(network.run(60)).isZero();
            network.staleLinks.clear();
        }
        assertThat(network.run(10)).isOne();
    }

    @Test
    void noiseAtTheEdgeOfABoundTakesNoPathAway() {
        admit(LSP, lsp(Objective.IGP, OptionalLong.of(10_400)));
        assertThat(network.run(600)).isZero();

        setDelay("a-b", 30_000);
        assertThat(network.run(2)).isOne();
        assertThat(network.routes(LSP)).isEmpty();

        setDelay("a-b", 10_000);
        assertThat(network.run(600)).isOne();
    }

    @Test
    void aPathThatStaysALittleOverItsBoundSaysSoAndLeavesWhenItCan() {
        setDelay("a-c", 200_000);
        admit(LSP, lsp(Objective.IGP, OptionalLong.of(100_000)));
        setDelay("a-b", 105_000);
        assertThat(network.run(20)).isZero();
        assertThat(placed(LSP).overBound().orElseThrow()).endsWith("over the bound of 100 ms");

        setDelay("a-c", 20_000);
        assertThat(network.run(10)).isOne();
        assertThat(placed(LSP).overBound()).isEmpty();
    }

    @Test
    void aClassThatLostItsPathGetsItBack() {
        admit(QOS, qos("exact", Optional.empty()));
        setDelay("a-b", 200_000);
        setDelay("a-c", 200_000);
        network.run(20);
        assertThat(placed(QOS).placement().shortfall().orElseThrow()).contains("conversational");

        setDelay("a-c", 20_000);
        network.run(10);
        assertThat(placed(QOS).placement().shortfall()).isEmpty();
        assertThat(firstLinks(QOS, TrafficClass.CONVERSATIONAL)).containsExactly("a-c");
    }

    @Test
    void ecmpFollowsTheTopologyAlone() {
        admit(QOS, qos("ecmp", Optional.empty()));
        final var both = network.routes(QOS);
        setDelay("a-b", 900_000);
        assertThat(network.run(60)).isZero();

        network.change("a-b", link -> link.up(false));
        assertThat(network.run(2)).isOne();
        network.change("a-b", link -> link.up(true));
        network.run(16);
        assertThat(network.routes(QOS)).isEqualTo(both);
    }

    @Test
    void aClassDoesNotFleeFromItself() {
        setDelay("a-c", 10_000);
        admit(QOS, new QosIntent("a", "z", Optional.of(TrafficClass.STREAMING), 1, Optional.empty(), Optional.empty()));
        network.run(2);
        offer(QOS, TrafficClass.STREAMING, 12_000);
        assertThat(network.run(300)).isZero();
    }

    @Test
    void ofTwoPoliciesOnAFullLinkOneMoves() {
        network.run(2);
        for (var id : List.of(QOS, OTHER)) {
            admit(id, qos("exact", Optional.of(TrafficClass.CONVERSATIONAL)));
            offer(id, TrafficClass.CONVERSATIONAL, 6_000);
        }
        assertThat(network.run(300)).isOne();
        assertThat(placed(QOS).movedBecause().or(placed(OTHER)::movedBecause).orElseThrow())
            .matches("class conversational: link '.*' was offered up to 1[12].% of its capacity");
        assertThat(network.fates()).allMatch(fate -> fate.loss() < 0.001);
    }

    @Test
    void aClassKeepsOutOfReservedBandwidth() {
        admit(QOS, qos("exact", Optional.of(TrafficClass.CONVERSATIONAL)));
        offer(QOS, TrafficClass.CONVERSATIONAL, 3_000);
        admit(LSP, new LspIntent(new LspRequest("a", "z", 9_000, Objective.DELAY, OptionalLong.empty()),
            Optional.empty(), false, Optional.empty()));
        network.run(10);
        assertThat(firstLinks(QOS, TrafficClass.CONVERSATIONAL)).containsExactly("a-c");
    }

    @Test
    void moreIntentsThanOneObservationReviewsAllMoveInTurn() {
        int count = 3 * Follower.REVIEWS;
        for (int i = 0; i < count; i++) {
            admit(new IntentId(IntentKind.LSP, "lsp" + i), lsp(Objective.DELAY, OptionalLong.empty()));
        }
        setDelay("a-b", 50_000);

        assertThat(network.run(8)).isEqualTo(Follower.REVIEWS);
        assertThat(network.run(16)).isEqualTo(count - Follower.REVIEWS);
    }

    private void admit(IntentId id, Intent intent) {
        assertThat(network.reconciler.admit(id, intent, false)).isInstanceOf(Outcome.Found.class);
    }

    private void offer(IntentId id, TrafficClass trafficClass, long kbps) {
        network.offeredKbps.put(new Aggregate(id, Optional.of(trafficClass)), kbps);
    }

    private void setDelay(String id, long micros) {
        network.change(id, link -> link.delayMicros(micros));
    }

    private Standing.Placed placed(IntentId id) {
        return (Standing.Placed) network.reconciler.get(id).orElseThrow().standing();
    }

    private List<String> firstLinks(IntentId id, TrafficClass trafficClass) {
        return network.routes(id).stream().filter(route -> route.trafficClass().equals(Optional.of(trafficClass)))
            .map(Route::links).map(List::getFirst).toList();
    }

    private static LspIntent lsp(Objective objective, OptionalLong maxDelayMicros) {
        return new LspIntent(new LspRequest("a", "z", 0, objective, maxDelayMicros), Optional.empty(), false,
            Optional.empty());
    }

    private static QosIntent qos(String algorithm, Optional<TrafficClass> only) {
        return new QosIntent("a", "z", only, 3, Optional.of(algorithm), Optional.empty());
    }
}
