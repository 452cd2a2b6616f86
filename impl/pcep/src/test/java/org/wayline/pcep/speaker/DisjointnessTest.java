/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.speaker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.pcep.codec.Hex.DELEGATED;
import static org.wayline.pcep.codec.Hex.ENDS;
import static org.wayline.pcep.codec.Hex.OPEN;
import static org.wayline.pcep.codec.Hex.SR_ERO;
import static org.wayline.pcep.codec.Hex.bound;
import static org.wayline.pcep.codec.Hex.disjoint;
import static org.wayline.pcep.codec.Hex.error;
import static org.wayline.pcep.codec.Hex.lsp;
import static org.wayline.pcep.codec.Hex.message;
import static org.wayline.pcep.codec.Hex.object;
import static org.wayline.pcep.codec.Hex.protection;
import static org.wayline.pcep.codec.Hex.rp;
import static org.wayline.pcep.codec.Hex.svec;
import static org.wayline.pcep.codec.Hex.tlv;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Session;
import org.wayline.pcep.codec.Orders;

/** Groups and pairs within one session, from bytes to bytes. */
class DisjointnessTest {
    private static final String PAIR = message(3, svec(1, 1, 2), rp(1), ENDS, rp(2), ENDS);
    private static final String NO_PATH = object(3, "00000000");

    private final Rig rig = new Rig();
    private final Session session = rig.open(OPEN);

    @Test
    void groupLastsUntilTheLspLeavesIt() {
        report(disjoint(7, 2));
        report("");
        report(disjoint(7, 4));
        report(object(40, "00000001 00020007 0a000001"));
        report(protection(7));
        report(object(40, "00000001 0001ffff 0a000001"));
        report("");
        assertThat(rig.heard.reports).allMatch(Report::delegated).map(report -> report.needs().constraints().group()
            .map(group -> group.name() + " " + group.disjointness()).orElse("none"))
            .containsExactly("disjoint-10.0.0.1-7 NODE", "disjoint-10.0.0.1-7 NODE", "disjoint-10.0.0.1-7 SRLG", "none",
                "protection-10.0.0.1-7 LINK", "none", "none");
    }

    @Test
    void updateRepeatsTheAssociationWithAFreshStatus() {
        report(disjoint(7, 0x13, tlv(47, "00000000")));
        report("");
        session.update(1, Orders.sr());
        assertThat(rig.sent()).singleElement().asString().contains(disjoint(7, 0x13, tlv(47, "00000003")) + "0710");

        report(object(40, "00000001 00020007 0a000001") + protection(3));
        session.update(1, Orders.sr());
        assertThat(rig.sent()).singleElement().asString().contains(protection(3)).doesNotContain("00020007");
    }

    @Test
    void takesNoControlOfAnLspWhoseGroupItCannotHonour() {
        for (var association : List.of(disjoint(1, 0x09), disjoint(1, 0x06), disjoint(1, 1) + protection(1),
                object(40, "00000000 00020001 0a000001"))) {
            var other = new Rig();
            other.open(OPEN);
            other.say(message(10, lsp(1, DELEGATED), association, SR_ERO, lsp(1, DELEGATED), SR_ERO));
            assertThat(other.heard.reports).extracting(Report::delegated).containsExactly(false, false);
            assertThat(other.heard.events).hasSize(2).last().asString().contains("stays where it is");
        }
    }

    @Test
    void pairIsComputedOnceAndAnsweredRequestByRequest() {
        assertThat(rig.say(PAIR + PAIR)).isEmpty();
        assertThat(rig.heard.answers).isEmpty();
        assertThat(rig.heard.pairs).hasSize(1);
        rig.heard.pairs.getFirst().complete(List.of(new Answer.Found(List.of(new Hop.Label(16_009)), 1, 1),
            new Answer.NoPath(false, false)));
        assertThat(rig.sent()).containsExactlyInAnyOrder(message(4, rp(1), SR_ERO), message(4, rp(2), NO_PATH));
    }

    @Test
    void failedPairGetsNoPathTwice() {
        rig.say(PAIR);
        rig.heard.pairs.getFirst().completeExceptionally(new IllegalStateException("busy"));
        assertThat(rig.sent()).containsExactlyInAnyOrder(message(4, rp(1), NO_PATH), message(4, rp(2), NO_PATH));
    }

    @Test
    void pairFallsTogether() {
        assertThat(rig.say(message(3, svec(1, 1, 2), rp(1), ENDS, bound(11, 9), rp(2), ENDS))).hasSize(2)
            .allMatch(sent -> sent.endsWith(error(10, 9)));
        assertThat(rig.heard.pairs).isEmpty();
    }

    private void report(String associations) {
        assertThat(rig.say(message(10, lsp(1, DELEGATED), associations, SR_ERO))).isEmpty();
    }
}
