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

import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.IntentState;
import org.wayline.api.intent.Route;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.ColorProfile;
import org.wayline.pcep.backend.Report;

/** The LSPs that routers own, and their path requests. */
class RouterLspsTest {
    private static final Report OWN = held(3, "own", labels(16_002, 20_004), 500);

    private final Rig rig = new Rig();

    @Test
    void routesAreTracedInTheNetwork() {
        rig.connect(OWN, held(4, "adjacent", labels(16_003, 15_034), 0), held(5, "lost", labels(99), 0),
            held(6, "strict", Square.addresses("10.1.3.2", "10.0.0.4"), 0));
        assertThat(rig.owned.get("a/own").path()).isEqualTo(VIA_B);
        assertThat(rig.owned.get("a/adjacent").path()).isEqualTo(VIA_C);
        assertThat(rig.owned.get("a/strict").path()).isEqualTo(Route.over(List.of("ac", "cd")));
        assertThat(rig.owned.get("a/lost").path()).isEmpty();
        assertThat(rig.owned.get("a/lost").reason()).contains("cannot be traced");
    }

    @Test
    void keptThroughALostSessionAndDroppedAfterTheNextGrace() {
        rig.connect(OWN).drop();
        rig.pass(Duration.ofMinutes(5));
        rig.sync("10.0.0.1", FakeRouter.USUAL);
        assertThat(rig.owned.get("a/own").path()).isEqualTo(VIA_B);
        assertThat(rig.owned.get("a/own").state()).isEqualTo(IntentState.INSTALLING);
        rig.pass(Pcc.GRACE);
        assertThat(rig.owned).isEmpty();
    }

    @Test
    void droppedWhenRemovedOrWhenItsRouterIsNoLongerAllowed() {
        var router = rig.connect(OWN, held(4, "other", labels(16_004), 0));
        router.report(FakeRouter.removed(OWN));
        assertThat(rig.owned).containsOnlyKeys("a/other");
        router.drop();
        rig.admit(Rig.peer("10.0.0.2", null, ColorProfile.AUTO));
        assertThat(rig.owned).isEmpty();
    }

    @Test
    void movedOnlyIfDelegatedAndElsewhereAndNeverRemoved() {
        var router = rig.connect(OWN);
        rig.want(moved(VIA_B));
        router.report(OWN.undelegated());
        rig.want(moved(VIA_C));
        assertThat(router.sent).isEmpty();

        router.report(OWN);
        router.obey();
        rig.expect(moved(VIA_C), IntentState.UP);
        rig.withdraw(moved(VIA_C));
        rig.pass(Duration.ofMinutes(1));
        assertThat(router.orders()).containsExactly("update 3");
        assertThat(router.lastOrder().needs()).isEqualTo(OWN.needs());
        assertThat(rig.removed).containsExactly(moved(VIA_C).id());
        assertThat(rig.owned.get("a/own").path()).isEqualTo(VIA_C);
    }

    @Test
    void requestIsBookedUntilItsReportOrItsTime() {
        var router = rig.connect();
        assertThat(router.ask(1, "10.0.0.4", Seat.bandwidthOnly(500)).join())
            .isEqualTo(new Answer.Found(OWN.route(), 2, 700));
        router.ask(2, "10.0.0.4", Seat.bandwidthOnly(500));
        assertThat(rig.booked).hasSize(2);
        router.report(OWN);
        router.report(OWN);
        assertThat(rig.booked).hasSize(2).containsKey("a/own");
        rig.pass(PathRequests.HOLD);
        assertThat(rig.booked).containsOnlyKeys("a/own");
    }

    @Test
    void answerThatComesAfterItsSessionBooksNothing() {
        var slow = new CompletableFuture<Outcome<SrPath>>();
        rig.engine = () -> slow;
        var router = rig.connect();
        router.ask(1, "10.0.0.4", Seat.bandwidthOnly(500));
        router.drop();
        slow.complete(new Outcome.Found<>(new SrPath(VIA_B, 2, 700)));
        rig.run();
        assertThat(rig.booked).isEmpty();
    }

    @Test
    void initiatedPolicyThatComesBackAsARequestIsNotDuplicated() {
        var gold = Square.deployment(IntentKind.SR_POLICY, "gold", "a", "d", VIA_C, 500, OptionalLong.of(100));
        rig.want(gold);
        var router = rig.sync("10.0.0.1", FakeRouter.USUAL);
        var answer = (Answer.Found) router.ask(1, "10.0.0.4", Seat.bandwidthOnly(500)).join();
        rig.pass(Pcc.GRACE);
        router.report(held(1, "wl-sr-gold-c100", answer.route(), 500));
        rig.pass(Duration.ofMinutes(1));
        rig.expect(gold, IntentState.UP);
        assertThat(rig.requests).isEmpty();
        assertThat(router.sent).isEmpty();
    }

    @Test
    void eachReportCostsOneCallHoweverManyLspsThereAre() {
        var router = rig.connect(IntStream.rangeClosed(1, 5000)
            .mapToObj(id -> held(id, "own" + id, OWN.route(), 1)).toArray(Report[]::new));
        router.report(held(1, "own1", OWN.route(), 2));
        rig.pass(Duration.ofMinutes(1));
        assertThat(rig.owned).hasSize(5000);
        assertThat(rig.calls).isEqualTo(5001);
    }

    private static Deployment moved(List<Segment> segments) {
        return Square.deployment(IntentKind.ROUTER_LSP, "a/own", "a", "d", segments, 500, OptionalLong.empty());
    }
}
