/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.pcep.codec.Hex.ENDS;
import static org.wayline.pcep.codec.Hex.disjoint;
import static org.wayline.pcep.codec.Hex.mandatory;
import static org.wayline.pcep.codec.Hex.message;
import static org.wayline.pcep.codec.Hex.object;
import static org.wayline.pcep.codec.Hex.protection;
import static org.wayline.pcep.codec.Hex.rp;
import static org.wayline.pcep.codec.Hex.svec;
import static org.wayline.pcep.codec.Hex.tlv;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.backend.QuestionPair;

/** Which requests of a PCReq are computed together. */
class PairingTest {
    private static final String TWO = rp(1) + ENDS + rp(2) + ENDS;
    private static final String THREE = TWO + rp(3) + ENDS;

    @Test
    void svecPairsTwoRequests() {
        assertThat(read(svec(1, 1, 3), THREE)).containsExactly("1 and 3 LINK", "2");
        assertThat(read(svec(3, 2, 1), TWO)).containsExactly("1 and 2 NODE");
        assertThat(read(svec(1, 1, 2), svec(4, 1, 2), TWO)).containsExactly("1 and 2 SRLG");
        assertThat(read(svec(0, 1, 2), TWO)).containsExactly("1", "2");
    }

    @Test
    void mandatorySvecThatCannotBeHonouredIsAnError() {
        assertThat(read(svec(1, 1, 2, 3), THREE)).containsExactly("1 4/4", "2 4/4", "3 4/4");
        assertThat(read(svec(1, 1, 2), svec(1, 2, 3), THREE)).containsExactly("1 4/4", "2 4/4", "3 4/4");
        assertThat(read(svec(6, 1, 2), THREE)).containsExactly("1 4/4", "2 4/4", "3");
        assertThat(read(svec(1, 1, 2), TWO, mandatory(99, ""))).containsExactly("1 4/4", "2 3/1");
    }

    @Test
    void optionalSvecIsHonouredWherePossible() {
        assertThat(read(object(11, "00000002 00000001 00000002"), TWO)).containsExactly("1 and 2 NODE");
        assertThat(read(object(11, "00000006 00000001 00000002"), TWO)).containsExactly("1", "2");
    }

    @Test
    void requestsOfOneGroupArePaired() {
        assertThat(read(rp(1), ENDS, protection(5), rp(2), ENDS, protection(5))).containsExactly("1 and 2 LINK");
        assertThat(read(svec(1, 1, 2), rp(1), ENDS, disjoint(5, 2), rp(2), ENDS, disjoint(5, 2)))
            .containsExactly("1 and 2 NODE");
        assertThat(read(rp(1), ENDS, disjoint(5, 1), rp(2), ENDS, disjoint(5, 1, tlv(31, "01"))))
            .containsExactly("1", "2");
    }

    @Test
    void associationThatCannotBeHonouredIsAnError() {
        assertThat(read(rp(1), ENDS, disjoint(1, 9), rp(2), ENDS, disjoint(2, 6), rp(3), ENDS, disjoint(3, 1),
            disjoint(4, 1), rp(4), ENDS, mandatory(40, "00000000 00020005 0a000001"), rp(5), ENDS,
            mandatory(40, "00000000 00040005 0a000001")))
            .containsExactly("1 4/4", "2 4/4", "3 26/7", "4 6/15", "5 26/1");
    }

    private static List<String> read(String... objects) {
        return Decoder.read(Bytes.of(Hex.bytes(message(3, objects)))).stream().map(inbound -> switch (inbound) {
            case Inbound.Request(Question question) -> Long.toString(question.requestId());
            case Inbound.Pair(QuestionPair pair) ->
                pair.first().requestId() + " and " + pair.second().requestId() + " " + pair.disjointness();
            case Inbound.Rejected(ErrorCode code, OptionalLong id) ->
                id.orElseThrow() + " " + code.type() + "/" + code.value();
            default -> inbound.toString();
        }).toList();
    }
}
