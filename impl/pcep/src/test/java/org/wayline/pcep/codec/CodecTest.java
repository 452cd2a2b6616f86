/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.pcep.codec.Hex.DELEGATED;
import static org.wayline.pcep.codec.Hex.ENDS;
import static org.wayline.pcep.codec.Hex.RSVP_ERO;
import static org.wayline.pcep.codec.Hex.SR_ERO;
import static org.wayline.pcep.codec.Hex.SR_ONLY;
import static org.wayline.pcep.codec.Hex.STATEFUL;
import static org.wayline.pcep.codec.Hex.UP;
import static org.wayline.pcep.codec.Hex.bound;
import static org.wayline.pcep.codec.Hex.error;
import static org.wayline.pcep.codec.Hex.identifiers;
import static org.wayline.pcep.codec.Hex.lsp;
import static org.wayline.pcep.codec.Hex.mandatory;
import static org.wayline.pcep.codec.Hex.message;
import static org.wayline.pcep.codec.Hex.name;
import static org.wayline.pcep.codec.Hex.object;
import static org.wayline.pcep.codec.Hex.open;
import static org.wayline.pcep.codec.Hex.rp;
import static org.wayline.pcep.codec.Hex.srp;
import static org.wayline.pcep.codec.Hex.tlv;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Prefix;
import org.wayline.api.request.Affinities;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.Objective;
import org.wayline.api.request.Priorities;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.backend.ErrorWords;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Needs;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Setup;

class CodecTest {
    private static final String RICH_REQUEST = message(3, rp(7), ENDS, lsp(5, 0),
        mandatory(9, "00000004 00000001 00000002 07070000"), mandatory(5, Hex.of(1.25e9f)),
        object(6, "00000002 00000000"), bound(1, 100), bound(2, 200), bound(3, 6), bound(11, 3), bound(12, 5000),
        bound(14, 0.7f), mandatory(10, "01080a00 00052000"),
        mandatory(17, "00000000 01080a00 00062001 01080a01 00012000 22080000 002a0002 81080a00 00072001"));
    private static final String RICH_REPORT = message(10, srp(9),
        lsp(5, DELEGATED | UP, name("gold"), identifiers(2), tlv(20, "00000007")), RSVP_ERO,
        object(5, Hex.of(1)), object(6, "00000001" + Hex.of(30)),
        object(8, "01080a01 00022000 03080101 00000010"), object(9, "00000004 00000000 00000000 03020100"),
        object(5, Hex.of(1001)), bound(12, 5000), bound(13, 40));

    private static List<Inbound> read(String hex) {
        return Decoder.read(Bytes.of(Hex.bytes(hex)));
    }

    private static Capabilities capabilities(String tlvs) {
        return ((Inbound.Open) read(open(tlvs)).getFirst()).capabilities();
    }

    private static Inbound.State state(String hex) {
        return (Inbound.State) read(hex).getFirst();
    }

    private static Inbound rejected(int type, int value, long requestId) {
        return new Inbound.Rejected(new ErrorCode(type, value), OptionalLong.of(requestId));
    }

    @Test
    void readsTheSidDepthInBothEncodings() {
        var draft = capabilities(STATEFUL + tlv(26, "00000006"));
        assertThat(draft.sidDepth()).hasValue(6);
        assertThat(draft.sidDepthSource().orElseThrow()).contains("draft");
        assertThat(draft.setups()).contains(Setup.SR);
        var both = capabilities(tlv(26, "00000006") + SR_ONLY + tlv(999, "01") + tlv(35, "00010006"));
        assertThat(both.sidDepth()).hasValue(4);
        assertThat(both.sidDepthSource().orElseThrow()).contains("RFC 8664");
        assertThat(both.policyAssociation()).isTrue();
        assertThat(capabilities(tlv(26, "00000106")).sidDepth()).isEmpty();
        assertThat(capabilities(tlv(34, "00000001 01000000" + tlv(26, "00000100"))).sidDepth()).isEmpty();
        assertThat(capabilities("").setups()).containsExactly(Setup.RSVP_TE);
    }

    @Test
    void rejectsSegmentRoutingWithoutADepth() {
        assertThat(read(open(tlv(34, "00000001 01000000")))).containsExactly(
            Inbound.Rejected.of(new ErrorCode(10, 12)));
        assertThat(read(open(tlv(34, "00000001 01000000" + tlv(26, "00000000"))))).containsExactly(
            Inbound.Rejected.of(new ErrorCode(10, 21)));
    }

    @Test
    void readsEveryConstraintOfARequest() {
        var constraints = Constraints.builder().affinities(new Affinities(1, 2, 4)).maxIgpCost(OptionalLong.of(100))
            .maxTeCost(OptionalLong.of(200)).maxHops(OptionalLong.of(6)).maxLossPpm(OptionalLong.of(7000))
            .excludedSrlgs(Set.of(42L)).build();
        var needs = new Needs(10_000_000, Optional.of(Objective.TE), OptionalLong.of(5000), OptionalInt.of(3),
            constraints, List.of(Prefix.parseAddress("10.0.0.5")), List.of(Prefix.parseAddress("10.0.0.6")),
            List.of(Prefix.parseAddress("10.1.0.1")));
        assertThat(read(RICH_REQUEST)).containsExactly(
            new Inbound.Request(new Question(7, Setup.SR, Orders.HEAD, Orders.TAIL, needs, OptionalInt.of(5))));
    }

    @Test
    void failsOnlyTheRequestsThatItCannotHonour() {
        var all = read(message(3, mandatory(11, "00000001 00000001"), rp(1), ENDS, rp(2), ENDS, mandatory(99, ""),
            rp(3), ENDS, bound(13, 10), rp(4), rp(5), ENDS, bound(12, Float.NaN), rp(6), ENDS, Hex.framed(6, 0x92, ""),
            rp(7), ENDS, mandatory(21, "00020000"), rp(8), ENDS, object(99, ""), object(6, "0000010d 00000000")));
        assertThat(all).containsExactly(rejected(4, 4, 1), rejected(3, 1, 2), rejected(4, 5, 3), rejected(6, 3, 4),
            rejected(4, 4, 5), rejected(3, 2, 6), rejected(4, 4, 7),
            new Inbound.Request(new Question(8, Setup.SR, Orders.HEAD, Orders.TAIL, Needs.NONE, OptionalInt.empty())));
    }

    @Test
    void readsTheRecordedRouteAndTheIntendedAttributes() {
        var report = state(RICH_REPORT).report();
        assertThat(report.route()).containsExactly(new Hop.Address(Prefix.parseAddress("10.1.0.2"), false));
        assertThat(report.needs().bandwidthKbps()).isEqualTo(8);
        assertThat(report.needs().objective()).isEmpty();
        assertThat(report.destination()).contains(Orders.TAIL);
        assertThat(report.operational()).isEqualTo(Report.Operational.UP);
        assertThat(report.error().orElseThrow()).contains("preempted").endsWith("(LSP error 7)");
    }

    @Test
    void readsSeveralReportsAndTheirQuirks() {
        var all = read(message(10, lsp(1, 2), object(7, "24081004 0a000009"), mandatory(99, ""),
            object(33, "00000001 00000004"), lsp(2, 2), lsp(3, 0), lsp(0, 2)));
        assertThat(((Inbound.State) all.get(0)).report().route()).containsExactly(new Hop.Address(Orders.TAIL, false));
        assertThat(((Inbound.State) all.get(1)).report().removed()).isTrue();
        assertThat(all.subList(2, 4)).containsExactly(Inbound.Rejected.of(ErrorCode.NO_ERO), new Inbound.EndOfSync());
    }

    @Test
    void updatesKeepTheRoutersOwnAttributes() {
        var state = state(RICH_REPORT);
        var same = Orders.rsvp(Orders.HEAD, Orders.TAIL, state.report().needs());
        assertThat(Encoder.update(1, 5, same, state.attributes()).toString()).endsWith(RSVP_ERO
            + object(9, "00000004 00000000 00000000 03020100") + object(5, Hex.of(1001)) + bound(12, 5000)
            + bound(13, 40));
        var none = Orders.rsvp(Orders.HEAD, Orders.TAIL, Needs.NONE.withPriorities(new Priorities(3, 2)));
        assertThat(Encoder.update(1, 5, none, state.attributes()).toString()).endsWith(RSVP_ERO
            + object(9, "00000000 00000000 00000000 03020100") + object(5, Hex.of(0)) + bound(13, 40));
    }

    @Test
    void neverPutsAResultInThePlaceOfABound() {
        var question = ((Inbound.Request) read(RICH_REQUEST).getFirst()).question();
        var reply = Frame.read(Encoder.reply(question, new Answer.Found(Orders.LABELS, 20, 900)));
        assertThat(reply.objects()).anyMatch(object -> object.is(Kind.ERO)).noneMatch(object -> object.is(Kind.METRIC));
    }

    @Test
    void readsTheColourInEachEncoding() {
        var policy = "0000004d 0a000009";
        assertThat(List.of(object(40, "00000000 00060001 0a000001" + tlv(31, policy)),
            object(40, "00000000 ffe10000 0a000001" + tlv(0xffe3, policy)), object(34, "00000009 00010004 0000004d")))
            .allSatisfy(color -> assertThat(state(message(10, lsp(1, 0), SR_ERO, color)).report().color())
                .hasValue(77));
        assertThat(state(message(10, lsp(1, 0), SR_ERO, object(34, "00000009 ffffffff"))).report().color()).isEmpty();
    }

    @Test
    void policyWithoutIdentifiersEndsAtItsEndpoint() {
        var policy = "00000000 00060001 0a000001";
        var named = object(40, policy + tlv(31, "0000004d 0a000007"));
        assertThat(state(message(10, lsp(1, 0), named, SR_ERO)).report().destination())
            .contains(Prefix.parseAddress("10.0.0.7"));
        assertThat(state(message(10, lsp(1, 0, Hex.identifiers(1)), named, SR_ERO)).report().destination())
            .contains(Prefix.parseAddress("10.0.0.9"));
        // Steering by colour alone, and an endpoint that is no address.
        assertThat(List.of("0000004d 00000000", "0000004d", "0000004d 0a00")).allSatisfy(id -> assertThat(
            state(message(10, lsp(1, 0), object(40, policy + tlv(31, id)), SR_ERO)).report().destination()).isEmpty());
    }

    @Test
    void matchesErrorsToOrdersInEitherSequence() {
        var first = new Inbound.Failure(new ErrorCode(19, 1), List.of(1L, 2L), Optional.empty());
        var second = new Inbound.Failure(new ErrorCode(24, 2), List.of(3L), Optional.empty());
        assertThat(read(message(6, srp(1), srp(2), error(19, 1), srp(3), error(24, 2)))).containsExactly(first, second);
        assertThat(read(message(6, error(24, 2), srp(3)))).containsExactly(second);
    }

    @Test
    void putsErrorsInWordsWithANextStep() {
        assertThat(ErrorWords.of(19, 1))
            .isEqualTo("the LSP is not delegated to this PCE. Delegate it on the router (PCEP error 19/1)");
        assertThat(ErrorWords.of(24, 99)).startsWith("the router could not make the LSP. Look").endsWith("24/99)");
        assertThat(ErrorWords.of(200, 1)).contains("manual").endsWith("200/1)");
    }

    @Test
    void readsOrRefusesEveryMutant() {
        var seeds = List.of(Hex.OPEN, RICH_REQUEST, RICH_REPORT, message(6, srp(1), error(19, 1)), Hex.close(1),
            message(5, rp(1), object(12, "00000101")), message(10, lsp(1, 1, tlv(21, "000c0601 0a000001 00180005")),
                SR_ERO, object(40, "00000000 00060001 0a000001" + tlv(31, "0000004d 0a000009"))),
            message(10, lsp(1, 1), Hex.disjoint(1, 2), Hex.protection(1), SR_ERO),
            message(3, Hex.svec(1, 1, 2), rp(1), ENDS, Hex.disjoint(1, 2), rp(2), ENDS));
        var random = new SplittableRandom(5440);
        int rounds = 40_000;
        int refused = 0;
        for (int i = 0; i < rounds; i++) {
            var bytes = Hex.bytes(seeds.get(i % seeds.size()));
            for (int flips = 1 + random.nextInt(4); flips > 0; flips--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 256 : 42);
            }
            try {
                Decoder.read(Bytes.of(bytes)).forEach(CodecTest::answer);
            } catch (MalformedException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(rounds / 10, rounds * 9 / 10);
    }

    /** Checks that whatever was read can be answered, and that the answer is well framed. */
    private static void answer(Inbound inbound) {
        if (inbound instanceof Inbound.State state) {
            var order = Orders.rsvp(Orders.HEAD, Orders.TAIL, Orders.needs());
            var update = Encoder.update(1, 1, order, state.attributes());
            assertThat(Frame.read(update).write()).isEqualTo(update);
        } else if (inbound instanceof Inbound.Request(Question question)) {
            var reply = Encoder.reply(question, new Answer.Found(Orders.LABELS, 1, 1));
            assertThat(Frame.read(reply).write()).isEqualTo(reply);
        }
    }
}
