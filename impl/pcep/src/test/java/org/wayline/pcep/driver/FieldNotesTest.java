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
import static org.wayline.pcep.driver.Square.labels;
import static org.wayline.pcep.driver.Square.policy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentState;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.network.Adjacency;
import org.wayline.api.network.Router;
import org.wayline.api.request.Affinities;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.backend.ColorProfile;
import org.wayline.pcep.backend.ErrorWords;
import org.wayline.pcep.backend.Needs;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Report.Operational;
import org.wayline.pcep.backend.Setup;

/** Faults that the users of other PCEs have met. */
class FieldNotesTest {
    private static final Deployment GOLD = policy("gold", 100, VIA_B);
    private static final Report GOLD_HELD = held(7, "wl-sr-gold-c100", labels(16_002, 20_004), 0);

    private final Rig rig = new Rig();

    @Test
    void upOnlyOnTheRoutersOwnReport() {
        var router = rig.connect();
        rig.want(GOLD);
        rig.expect(GOLD, IntentState.INSTALLING);
        router.report(FakeRouter.in(Operational.DOWN, GOLD_HELD));
        router.sent.getFirst().answer().complete(null);
        rig.run();
        rig.expect(GOLD, IntentState.INSTALLING, "DOWN");
        rig.pass(Reconciler.DOWN_PATIENCE);
        rig.expect(GOLD, IntentState.FAILED, "DOWN");
        router.report(FakeRouter.in(Operational.GOING_UP, GOLD_HELD));
        rig.pass(Duration.ofMinutes(1));
        rig.expect(GOLD, IntentState.INSTALLING, "GOING-UP");
        router.report(FakeRouter.in(Operational.ACTIVE, GOLD_HELD));
        rig.expect(GOLD, IntentState.UP, "ACTIVE on [16002 20004]");
        router.drop();
        rig.expect(GOLD, IntentState.INSTALLING, "the connection was reset");
    }

    @Test
    void timeoutMeansUnknownAndShowsTheCapabilities() {
        final var router = rig.connect();
        rig.want(GOLD);
        rig.pass(Attempts.TIMEOUT);
        rig.expect(GOLD, IntentState.INSTALLING, "unknown", "initiate yes", "SR yes");
        assertThat(router.sent).hasSize(1);
        rig.pass(Attempts.FIRST_PAUSE);
        assertThat(router.sent).hasSize(2);
        rig.pass(Attempts.TIMEOUT.plus(Attempts.FIRST_PAUSE));
        assertThat(router.sent).as("the pause doubles").hasSize(2);

        router.drop();
        assertThat(rig.connect(GOLD_HELD).sent).isEmpty();
        rig.expect(GOLD, IntentState.UP);
    }

    @Test
    void errorsComeInWordsAndCostOneIntent() {
        var router = rig.connect();
        var silver = policy("silver", 200, VIA_C);
        rig.want(GOLD, silver);
        router.refuse(0, 24, 1);
        router.obey();
        rig.expect(GOLD, IntentState.FAILED, "router 'a' refused to set it up", ErrorWords.of(24, 1));
        rig.expect(silver, IntentState.UP);
        assertThat(rig.view().lastError().orElseThrow()).contains("gold", ErrorWords.of(24, 1));

        rig.pass(Attempts.FIRST_PAUSE);
        router.obey();
        rig.expect(GOLD, IntentState.UP);
    }

    @Test
    void missingSidIsNamed() {
        final var router = rig.connect();
        rig.use(Square.with("b", Router.UNKNOWN));
        rig.want(GOLD);
        rig.expect(GOLD, IntentState.FAILED, "node 'b' has no SID");
        var silver = policy("silver", 200, VIA_C);
        rig.use(Square.with("cd", Adjacency.UNKNOWN));
        rig.want(silver);
        rig.expect(silver, IntentState.FAILED, "link 'cd' has no SID");
        assertThat(router.orders()).containsExactly("initiate wl-sr-gold-c100");
    }

    @Test
    void sessionAddressMayDifferFromTheRouterId() {
        final var router = rig.sync("192.0.2.9", FakeRouter.USUAL);
        assertThat(rig.view().node()).isEmpty();
        assertThat(rig.view().reason()).contains("no node of network 'core' has the address 192.0.2.9");
        rig.admit(Rig.peer("192.0.2.9", "c", ColorProfile.AUTO), Rig.peer("10.0.0.0/8", null, ColorProfile.AUTO));
        assertThat(rig.view().node()).contains("c");

        rig.admit(Rig.peer("0.0.0.0/0", null, ColorProfile.AUTO));
        router.report(held(1, "own", labels(16_004), 0));
        rig.sync("10.2.4.1", FakeRouter.USUAL);
        assertThat(rig.views()).extracting(view -> view.node().orElseThrow()).containsExactly("a", "b");
    }

    @Test
    void deleteIsKeptUntilItIsConfirmed() {
        rig.want(GOLD);
        var router = rig.connect(GOLD_HELD);
        rig.withdraw(GOLD);
        router.refuse(0, 19, 1);
        router.drop();
        rig.pass(Duration.ofMinutes(1));
        var again = rig.connect(GOLD_HELD);
        assertThat(rig.removed).isEmpty();
        assertThat(again.orders()).containsExactly("remove 7");
        again.obey();
        assertThat(rig.removed).containsExactly(GOLD.id());
    }

    @Test
    void anotherColourIsReadBackAndShown() {
        rig.want(GOLD);
        rig.connect(FakeRouter.changed(GOLD_HELD, OptionalLong.of(1), true, false, Operational.UP));
        rig.expect(GOLD, IntentState.DEGRADED, "colour 1, not 100", "color-profile");
    }

    @Test
    void repeatedRequestAfterAReconnectReservesOnce() {
        var own = held(3, "own", labels(16_002, 20_004), 500);
        rig.connect(own).drop();
        var router = rig.sync("10.0.0.1", FakeRouter.USUAL);
        assertThat(router.ask(1, "10.0.0.4", Seat.bandwidthOnly(500)).join()).isInstanceOf(Answer.Found.class);
        rig.pass(Pcc.GRACE);
        assertThat(rig.booked).isEqualTo(Map.of("a/own", 500L));
        router.report(own);
        rig.pass(Duration.ofMinutes(1));
        assertThat(rig.booked).isEqualTo(Map.of("a/own", 500L));
    }

    @Test
    void requestToReoptimiseDoesNotCompeteWithItsOwnLsp() {
        var own = held(3, "own", labels(16_002, 20_004), 500);
        var router = rig.connect(own);
        var answer = rig.listener.asked(router, new Question(1, Setup.SR, router.address(), Square.ip("10.0.0.4"),
            own.needs(), OptionalInt.empty(), own.route()));
        rig.run();
        assertThat(answer.join()).isInstanceOf(Answer.Found.class);
        assertThat(rig.booked).isEqualTo(Map.of("a/own", 500L));
    }

    @Test
    void plspIdIsNeverReusedAcrossSessions() {
        rig.want(GOLD);
        var first = rig.connect(GOLD_HELD);
        final var second = rig.connect(held(7, "own", labels(16_004), 0),
            held(9, GOLD_HELD.name(), GOLD_HELD.route(), 0));
        first.report(GOLD_HELD);
        rig.want(policy("gold", 100, VIA_C));
        assertThat(first.sent).isEmpty();
        assertThat(second.orders()).containsExactly("update 9");
    }

    @Test
    void addressFamilyIsCheckedFirst() {
        rig.use(Square.with(Square.with("a", Square.router("2001:db8::1", 1)), "d", Square.router("2001:db8::4", 4)));
        rig.admit(Rig.peer("10.0.0.1", "a", ColorProfile.AUTO));
        var router = rig.connect();
        rig.want(GOLD);
        rig.expect(GOLD, IntentState.FAILED, "IPv6", "FRR");
        assertThat(router.sent).isEmpty();

        rig.admit(Rig.peer("10.0.0.1", "a", ColorProfile.JUNIPER));
        assertThat(router.lastOrder().source()).isEqualTo(Square.ip("2001:db8::1"));
        assertThat(router.lastOrder().destination()).isEqualTo(Square.ip("2001:db8::4"));
    }

    @Test
    void namingFrrsOwnColourProfileDoesNotExposeItToIpv6() {
        rig.use(Square.with(Square.with("a", Square.router("2001:db8::1", 1)), "d", Square.router("2001:db8::4", 4)));
        rig.admit(Rig.peer("10.0.0.1", "a", ColorProfile.CISCO));
        final var router = rig.sync("10.0.0.1", new Capabilities(true, true, true, Set.of(Setup.SR),
            OptionalInt.empty(), Optional.empty(), false, 30, 120));
        rig.pass(Pcc.GRACE);
        rig.want(GOLD);
        rig.expect(GOLD, IntentState.FAILED, "IPv6", "FRR");
        assertThat(router.sent).isEmpty();
    }

    @Test
    void sidDepthIsHonouredAndItsSourceIsShown() {
        final var router = rig.sync("10.0.0.1", new Capabilities(true, true, true, Set.of(Setup.SR), OptionalInt.of(1),
            Optional.of("the draft's encoding"), false, 30, 120));
        rig.pass(Pcc.GRACE);
        rig.want(GOLD);
        rig.expect(GOLD, IntentState.FAILED, "needs 2 labels", "can push 1");
        assertThat(router.ask(1, "10.0.0.4", Needs.NONE).join()).isInstanceOf(Answer.NoPath.class);
        assertThat(router.sent).isEmpty();
        assertThat(rig.booked).isEmpty();
        assertThat(rig.depths).containsEntry("a", OptionalInt.of(1));
        assertThat(rig.view().sidLimit()).contains(new Overview.SidLimit(1, "the draft's encoding"));
    }

    @Test
    void everyNoPathIsExplained() {
        var router = rig.connect();
        rig.engine = () -> CompletableFuture.completedFuture(
            new Outcome.NoPath<>(Constraint.DELAY, OptionalLong.of(700), "the least delay is 700 us"));
        assertThat(router.ask(1, "10.0.0.4", Needs.NONE).join()).isEqualTo(new Answer.NoPath(false, false));
        assertThat(router.ask(2, "10.9.9.9", Needs.NONE).join()).isEqualTo(new Answer.NoPath(false, true));
        assertThat(rig.view().requests()).extracting(Overview.Request::answer).containsExactly(
            "the least delay is 700 us", "no node has the address 10.9.9.9; set the router-id of its node");
    }

    @Test
    void steeringIsAStepOfItsOwn() {
        var steered = new Deployment(GOLD.id(), "a", "d", GOLD.routes(), 0, GOLD.color(),
            Optional.of(new TrafficMatch(Optional.empty(), Optional.empty(), Set.of(46), OptionalInt.empty(),
                OptionalInt.empty(), OptionalInt.empty())), Map.of());
        rig.want(steered);
        rig.connect(GOLD_HELD);
        rig.expect(steered, IntentState.UP, "PCEP cannot steer its match");
    }

    @Test
    void failedComputationCostsOneRequest() {
        var router = rig.connect();
        var working = rig.engine;
        rig.engine = () -> CompletableFuture.failedFuture(new RejectedExecutionException("too many are waiting"));
        assertThat(router.ask(1, "10.0.0.4", Needs.NONE).join()).isInstanceOf(Answer.NoPath.class);
        rig.engine = working;
        assertThat(router.ask(2, "10.0.0.4", Needs.NONE).join()).isInstanceOf(Answer.Found.class);
        assertThat(rig.view().requests().getFirst().answer()).contains("too many are waiting");
    }

    @Test
    void reportAfterEndOfSyncIsMatchedByName() {
        rig.want(GOLD);
        var router = rig.sync("10.0.0.1", FakeRouter.USUAL);
        rig.pass(Pcc.GRACE.minus(PcepDriver.TICK));
        router.report(GOLD_HELD);
        rig.pass(Duration.ofMinutes(1));
        assertThat(router.sent).isEmpty();
        rig.expect(GOLD, IntentState.UP);
    }

    @Test
    void waypointsShareOneDelayBudget() {
        rig.connect().ask(1, "10.0.0.4", new Needs(40, Optional.of(Objective.TE), OptionalLong.of(900),
            OptionalInt.of(3), Constraints.builder().affinities(new Affinities(1, 0, 4)).build(),
            List.of(Square.ip("10.1.2.2"), Square.ip("10.0.0.4")), List.of(Square.ip("10.0.0.3")),
            List.of(Square.ip("10.1.3.1"))));
        assertThat(rig.requests).containsExactly(new SrRequest("a", "d", Objective.TE, OptionalLong.of(900),
            OptionalInt.of(3), 40, Constraints.builder().affinities(new Affinities(1, 0, 4)).waypoints(List.of("b"))
                .excludedNodes(List.of("c")).excludedLinks(List.of("ac")).build()));
    }
}
