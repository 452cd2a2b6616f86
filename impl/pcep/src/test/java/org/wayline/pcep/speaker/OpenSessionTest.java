/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.speaker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.wayline.pcep.codec.Hex.DELEGATED;
import static org.wayline.pcep.codec.Hex.ENDS;
import static org.wayline.pcep.codec.Hex.OPEN;
import static org.wayline.pcep.codec.Hex.REMOVED;
import static org.wayline.pcep.codec.Hex.RSVP_ERO;
import static org.wayline.pcep.codec.Hex.SR_ERO;
import static org.wayline.pcep.codec.Hex.SR_ONLY;
import static org.wayline.pcep.codec.Hex.STATEFUL;
import static org.wayline.pcep.codec.Hex.UP;
import static org.wayline.pcep.codec.Hex.bound;
import static org.wayline.pcep.codec.Hex.close;
import static org.wayline.pcep.codec.Hex.error;
import static org.wayline.pcep.codec.Hex.identifiers;
import static org.wayline.pcep.codec.Hex.lsp;
import static org.wayline.pcep.codec.Hex.message;
import static org.wayline.pcep.codec.Hex.name;
import static org.wayline.pcep.codec.Hex.object;
import static org.wayline.pcep.codec.Hex.open;
import static org.wayline.pcep.codec.Hex.rp;
import static org.wayline.pcep.codec.Hex.srp;
import static org.wayline.pcep.codec.Hex.tlv;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.api.InvalidInputException;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.ErrorWords;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Needs;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.backend.Refusal;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Setup;
import org.wayline.pcep.codec.Hex;
import org.wayline.pcep.codec.Orders;

class OpenSessionTest {
    private static final String NO_PATH = object(3, "00000000");

    private final Rig rig = new Rig();

    @Test
    void syncsOnceAndFillsInWhatLaterReportsOmit() {
        rig.open(OPEN);
        rig.say(message(10, lsp(1, 2, name("gold"), identifiers(0)), SR_ERO, lsp(0, 0), object(7, "")));
        rig.say(message(10, lsp(1, REMOVED), lsp(0, 0)));
        assertThat(rig.heard.events).containsExactly("opened", "synced");
        assertThat(rig.heard.reports).extracting(Report::name, Report::setup, Report::destination, Report::removed)
            .containsExactly(tuple("gold", Setup.SR, Optional.of(Orders.TAIL), false),
                tuple("gold", Setup.SR, Optional.of(Orders.TAIL), true));
    }

    @Test
    void keepsAnLspWhoseOldInstanceIsBroken() {
        rig.open(OPEN);
        rig.say(message(10, lsp(1, UP, identifiers(1)), RSVP_ERO, lsp(1, UP, identifiers(2)), RSVP_ERO,
            lsp(1, REMOVED, identifiers(1)), lsp(1, REMOVED, identifiers(2))));
        assertThat(rig.heard.reports).extracting(Report::removed).containsExactly(false, false, false, true);
    }

    @Test
    void completesAnOrderAfterItsFirstReportAndPassesOverStaleIds() {
        var session = rig.open(OPEN);
        rig.say(message(10, srp(1), lsp(1, DELEGATED), SR_ERO));
        final var reportsAtCompletion = session.initiate(Orders.sr()).thenApply(done -> rig.heard.reports.size());
        rig.sent();
        rig.say(message(10, srp(1), lsp(1, DELEGATED), SR_ERO));
        rig.say(message(10, srp(2), lsp(2, DELEGATED), SR_ERO).repeat(3));
        assertThat(reportsAtCompletion).isCompletedWithValue(3);
        assertThat(rig.heard.reports).hasSize(5);
    }

    @Test
    void completesARemovalOnlyWhenTheLspIsGone() {
        var session = rig.open(OPEN);
        rig.say(message(10, lsp(1, DELEGATED), SR_ERO));
        var removal = session.remove(1, "gold", Setup.SR);
        rig.sent();
        rig.say(message(10, srp(1), lsp(1, DELEGATED), SR_ERO));
        assertThat(removal).isNotDone();
        rig.say(message(10, object(33, "00000001 00000001"), lsp(1, DELEGATED)));
        assertThat(removal).isCompleted();
    }

    @Test
    void failsOrdersByTheirIdsAndAtTheEnd() {
        var session = rig.open(OPEN);
        var orders = Stream.generate(() -> session.initiate(Orders.sr())).limit(3).toList();
        assertThat(rig.sent()).hasSize(2);
        assertThat(orders.get(2).exceptionNow()).hasMessageContaining("not keeping up");
        rig.say(message(6, srp(2), error(23, 1)) + message(6, error(20, 5)) + close(2));
        assertThat(orders.get(1).exceptionNow()).isInstanceOf(Refusal.class).hasMessageContaining("name is in use");
        assertThat(orders.get(0).exceptionNow()).isInstanceOf(IOException.class);
        assertThat(rig.heard.events).containsExactly("opened", "complained: " + ErrorWords.of(20, 5),
            "closed: the router closed the session: " + ErrorWords.ofClose(2));
    }

    @Test
    void forgetsACancelledOrder() {
        var session = rig.open(OPEN);
        for (int i = 0; i < 5; i++) {
            var order = session.initiate(Orders.sr());
            assertThat(rig.sent()).hasSize(1);
            order.cancel(false);
        }
    }

    @Test
    void sendsNothingThatAbortsFrr() {
        var session = rig.open(open(STATEFUL + SR_ONLY));
        rig.say(message(10, lsp(1, DELEGATED), SR_ERO, lsp(2, 0), SR_ERO));
        var refused = Map.of("no LSP numbered 3", session.update(3, Orders.sr()),
            "no LSP numbered 0", session.remove(0, "all", Setup.SR),
            "not delegated", session.update(2, Orders.sr()),
            "empty", session.update(1, along(List.of())),
            "MPLS label", session.update(1, along(List.of(new Hop.Address(Orders.TAIL, false)))),
            "can push 4", session.initiate(along(Collections.nCopies(5, new Hop.Label(16)))),
            "families", session.initiate(Orders.sr(Orders.HEAD, Orders.TAIL6, Orders.LABELS, Needs.NONE)),
            "IPv6", session.initiate(Orders.sr(Orders.HEAD6, Orders.TAIL6, Orders.LABELS, Needs.NONE)),
            "RSVP-TE", session.initiate(Orders.rsvp(Orders.HEAD, Orders.TAIL, Needs.NONE)));
        assertThat(rig.sent()).isEmpty();
        refused.forEach((words, order) -> assertThat(order.exceptionNow()).isInstanceOf(InvalidInputException.class)
            .hasMessageContaining(words));
        var ipv6 = "20010db8 00000000 00000000 00000001";
        rig.say(message(3, rp(1), Hex.framed(4, 0x22, ipv6 + ipv6)));
        rig.heard.answers.getFirst().complete(new Answer.Found(Orders.LABELS, 1, 1));
        assertThat(rig.sent()).containsExactly(message(4, rp(1), NO_PATH));
    }

    private static Order along(List<Hop> route) {
        return Orders.sr(Orders.HEAD, Orders.TAIL, route, Needs.NONE);
    }

    @Test
    void choosesTheColourEncodingByTheOpen() {
        rig.open(OPEN).initiate(Orders.sr());
        assertThat(rig.sent().getFirst()).contains("00000009000100040000004d");
        var standard = new Rig();
        standard.open(open(STATEFUL + SR_ONLY + tlv(35, "0006"))).initiate(Orders.sr());
        assertThat(standard.sent().getFirst()).contains(tlv(31, "0000004d 0a000009"));
    }

    @Test
    void answersEachRequestAlone() {
        rig.open(OPEN);
        assertThat(rig.say(message(3, rp(1), ENDS, rp(1), ENDS, rp(2), ENDS, rp(3), ENDS))).singleElement().asString()
            .startsWith("2005").endsWith(object(12, "00000102"));
        rig.heard.answers.get(1).complete(new Answer.Found(List.of(new Hop.Label(16_009)), 1, 1));
        rig.heard.answers.get(0).completeExceptionally(new IllegalStateException("no engine"));
        assertThat(rig.sent()).containsExactly(message(4, rp(2), SR_ERO), message(4, rp(1), NO_PATH));
        assertThat(rig.say(message(3, rp(4), ENDS, bound(11, 5)))).singleElement().asString().endsWith(error(10, 9));
        assertThat(rig.channel.isOpen()).isTrue();
    }

    @Test
    void doesNotAnswerACancelledRequest() {
        rig.open(OPEN);
        assertThat(rig.say(message(3, rp(1), ENDS) + message(5, object(12, "00000101"), rp(1)))).isEmpty();
        assertThat(rig.heard.answers.getFirst()).isCancelled();
    }

    @Test
    void tellsOnceOfAReportedBoundThatItCannotKeep() {
        rig.open(OPEN);
        rig.say(message(10, lsp(1, DELEGATED, name("gold")), SR_ERO, bound(13, 40)).repeat(2));
        assertThat(rig.heard.events).hasSize(2).last().asString().contains("gold", "jitter");
    }
}
