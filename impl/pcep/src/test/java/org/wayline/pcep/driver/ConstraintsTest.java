/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.pcep.codec.Hex.DELEGATED;
import static org.wayline.pcep.codec.Hex.UP;
import static org.wayline.pcep.codec.Hex.bound;
import static org.wayline.pcep.codec.Hex.disjoint;
import static org.wayline.pcep.codec.Hex.lsp;
import static org.wayline.pcep.codec.Hex.lspa;
import static org.wayline.pcep.codec.Hex.mandatory;
import static org.wayline.pcep.codec.Hex.message;
import static org.wayline.pcep.codec.Hex.name;
import static org.wayline.pcep.codec.Hex.object;
import static org.wayline.pcep.codec.Hex.rp;
import static org.wayline.pcep.codec.Hex.svec;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.IntentState;
import org.wayline.api.intent.Route;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.DisjointGroup;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.PathRequest;
import org.wayline.api.request.Priorities;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.ColorProfile;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.codec.Bytes;
import org.wayline.pcep.codec.Decoder;
import org.wayline.pcep.codec.Encoder;
import org.wayline.pcep.codec.Hex;
import org.wayline.pcep.codec.Inbound;

/** Constraints on their way from a router's bytes to the controller, and back. */
class ConstraintsTest {
    private static final String TO_D = mandatory(4, "0a000001 0a000004");
    private static final String PAIR = message(3, svec(2, 1, 2), rp(1), TO_D, object(5, Hex.of(12_500)), rp(2), TO_D,
        object(5, Hex.of(25_000)));
    /** The IRO passes c and then b. The XRO has node b, the interface of link a-c, and SRLG 42. */
    private static final String ALL = lspa(3, 5) + bound(3, 6) + bound(14, 0.7f)
        + mandatory(10, "01080a00 00032000 01080a00 00022000")
        + mandatory(17, "00000000 01080a00 00022001 01080a01 03012000 22080000 002a0002") + disjoint(7, 4);
    private static final Constraints READ = Constraints.builder().priorities(new Priorities(3, 3))
        .maxHops(OptionalLong.of(6)).maxLossPpm(OptionalLong.of(7000)).waypoints(List.of("c", "b"))
        .excludedNodes(List.of("b")).excludedLinks(List.of("ac")).excludedSrlgs(List.of(42L))
        .group(Optional.of(new DisjointGroup("disjoint-10.0.0.1-7", Disjointness.SRLG))).build();
    private static final Deployment PLAIN = Square.lsp("gold", 500, "ab", "bd");

    private final Rig rig = new Rig();

    @Test
    void eachReachesARequest() {
        rig.listener.asked(rig.connect(), ((Inbound.Request) read(message(3, rp(1), TO_D, ALL))).question());
        rig.run();
        assertThat(rig.requests).extracting(PathRequest::constraints).containsExactly(READ);
    }

    @Test
    void eachReachesARoutersLspAndAMoveKeepsThem() {
        var state = (Inbound.State) read(message(10, lsp(3, DELEGATED | UP, name("own")),
            object(7, "01080a01 02022000 01080a02 04022000"), ALL));
        final var router = rig.connect(state.report());
        assertThat(rig.owned.get("a/own").request().constraints()).isEqualTo(READ);
        assertThat(rig.owned.get("a/own").delegated()).isTrue();

        rig.want(Square.deployment(IntentKind.ROUTER_LSP, "a/own", "a", "d", Route.over(List.of("ac", "cd")), 0,
            OptionalLong.empty()));
        assertThat(Encoder.update(1, 3, router.lastOrder(), state.attributes()).toString())
            .contains(ALL.replace(disjoint(7, 4), ""));
    }

    @Test
    void pairIsBookedUntilItsReportsOrItsTime() {
        var router = rig.connect();
        var answers = ask(router, PAIR);
        assertThat(rig.pairings).containsExactly(Disjointness.NODE);
        assertThat(answers).containsExactly(new Answer.Found(Square.labels(16_002, 20_004), 2, 700),
            new Answer.Found(Square.labels(16_003, 15_034), 3, 800));
        assertThat(rig.booked.values()).containsExactlyInAnyOrder(100L, 200L);

        router.report(FakeRouter.held(4, "second", Square.labels(16_003, 15_034), 200));
        assertThat(rig.booked).containsKey("a/second").containsValue(100L).hasSize(2);
        rig.pass(PathRequests.HOLD);
        assertThat(rig.booked).containsOnlyKeys("a/second");
    }

    @Test
    void pairOfKnownLspsIsNotBookedAgain() {
        var router = rig.connect(FakeRouter.held(3, "one", Square.labels(16_004), 100),
            FakeRouter.held(4, "two", Square.labels(16_004), 200));
        assertThat(ask(router, message(3, svec(1, 1, 2), rp(1), TO_D, lsp(3, 0), rp(2), TO_D, lsp(4, 0))))
            .hasOnlyElementsOfType(Answer.Found.class);
        assertThat(rig.booked).containsOnlyKeys("a/one", "a/two");
    }

    @Test
    void pairFailsAsOne() {
        var router = rig.connect();
        assertThat(ask(router, message(3, svec(1, 1, 2), rp(1), TO_D, rp(2), Hex.ENDS)))
            .containsExactly(new Answer.NoPath(false, false), new Answer.NoPath(false, true));
        rig.pair = new Outcome.NoPath<>(Constraint.values()[0], OptionalLong.empty(), "no two are disjoint");
        assertThat(ask(router, PAIR)).hasSize(2).containsOnly(new Answer.NoPath(false, false));
        assertThat(rig.view().toString()).contains("no two are disjoint");
        assertThat(rig.booked).isEmpty();
    }

    @Test
    void prioritiesOfOursAreSentAndSoIsEachChange() {
        var router = rig.connect();
        for (var priorities : List.of(new Priorities(3, 1), new Priorities(2, 2), Priorities.USUAL)) {
            rig.want(with(priorities));
            router.obey();
            rig.expect(with(priorities), IntentState.UP);
            assertThat(router.lastOrder().needs().constraints().priorities()).isEqualTo(priorities);
        }
        assertThat(router.sent).extracting(FakeRouter.Sent::verb).containsExactly("initiate", "update", "update");
        assertThat(initiate(router.sent.getFirst().order())).contains(object(9, "00".repeat(12) + "03010000"));
        assertThat(initiate(router.lastOrder())).doesNotContain("09100014");
    }

    @Test
    void routerThatReportsNoPrioritiesIsToldThemOnce() {
        var held = FakeRouter.held(1, "wl-lsp-gold", Square.addresses("10.1.2.2", "10.2.4.2"), 500);
        var wanted = with(new Priorities(3, 1));
        rig.want(wanted);
        var router = rig.connect(held);
        router.report(held);
        router.sent.getFirst().answer().complete(null);
        rig.pass(Duration.ofMinutes(1));
        assertThat(router.orders()).containsExactly("update 1");
        rig.expect(wanted, IntentState.UP);
    }

    @Test
    void routersOwnChoiceStandsUnlessTheOperatorMadeOne() {
        rig.want(PLAIN);
        var router = rig.connect(((Inbound.State) read(message(10, lsp(1, DELEGATED | UP, name("wl-lsp-gold")),
            object(7, "01080a01 02022000 01080a02 04022000"), lspa(7, 0), object(5, Hex.of(62_500))))).report());
        rig.expect(PLAIN, IntentState.UP);
        assertThat(router.sent).isEmpty();
        rig.want(Square.lsp("gold", 500, "ac", "cd"));
        assertThat(router.lastOrder().needs().constraints().priorities()).isEqualTo(new Priorities(7, 0));
    }

    private List<Answer> ask(FakeRouter router, String hex) {
        var answers = rig.listener.askedPair(router, ((Inbound.Pair) read(hex)).questions());
        rig.run();
        return answers.resultNow();
    }

    private static Inbound read(String hex) {
        return Decoder.read(Bytes.of(Hex.bytes(hex))).getFirst();
    }

    private static String initiate(Order order) {
        return Encoder.initiate(1, order, ColorProfile.CISCO, order.source()).toString();
    }

    private static Deployment with(Priorities priorities) {
        return new Deployment(PLAIN.id(), "a", "d", PLAIN.routes(), 500, PLAIN.color(), PLAIN.match(), PLAIN.dscp(),
            priorities);
    }
}
