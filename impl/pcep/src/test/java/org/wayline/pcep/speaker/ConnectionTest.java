/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.speaker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.pcep.codec.Hex.KEEPALIVE;
import static org.wayline.pcep.codec.Hex.OPEN;
import static org.wayline.pcep.codec.Hex.SR_ERO;
import static org.wayline.pcep.codec.Hex.close;
import static org.wayline.pcep.codec.Hex.error;
import static org.wayline.pcep.codec.Hex.lsp;
import static org.wayline.pcep.codec.Hex.message;
import static org.wayline.pcep.codec.Hex.object;
import static org.wayline.pcep.codec.Hex.open;

import org.junit.jupiter.api.Test;
import org.wayline.pcep.codec.Orders;

class ConnectionTest {
    private final Rig rig = new Rig();

    @Test
    void opensOnBytesThatComeOneByOne() {
        for (var octet : (OPEN + KEEPALIVE).split("(?<=\\G..)")) {
            assertThat(rig.heard.events).isEmpty();
            rig.say(octet);
        }
        assertThat(rig.heard.events).containsExactly("opened");
    }

    @Test
    void waitsAMinuteForTheOpen() {
        assertThat(rig.pass(59)).isEmpty();
        assertThat(rig.pass(1)).containsExactly(message(6, error(1, 2)));
        assertThat(rig.heard.events).singleElement().asString().startsWith("refused: no Open");
    }

    @Test
    void waitsAMinuteForTheKeepalive() {
        rig.pass(30);
        rig.say(OPEN);
        assertThat(rig.pass(59)).isEmpty();
        assertThat(rig.pass(1)).containsExactly(message(6, error(1, 7)));
    }

    @Test
    void keepsAliveUntilTheRouterIsDead() {
        rig.open(OPEN);
        assertThat(rig.pass(100)).containsExactly(KEEPALIVE, KEEPALIVE, KEEPALIVE);
        rig.say(KEEPALIVE);
        assertThat(rig.pass(119)).containsOnly(KEEPALIVE);
        assertThat(rig.pass(1)).containsExactly(close(2));
        assertThat(rig.heard.events).containsExactly("opened", "closed: the router was silent for 120 s");
    }

    @Test
    void hasNoDeadTimerWithoutKeepalives() {
        rig.open(message(1, object(1, "20000401")));
        assertThat(rig.pass(300)).containsOnly(KEEPALIVE);
        assertThat(rig.heard.events).containsExactly("opened", "synced");
    }

    @Test
    void proposesWorkableTimersOnce() {
        var open = message(1, object(1, "201e0501"));
        assertThat(rig.say(open)).containsExactly(message(6, error(1, 4), object(1, "201e7800")));
        assertThat(rig.say(open)).containsExactly(message(6, error(1, 5)));
    }

    @Test
    void takesTheTimersThatTheRouterProposes() {
        assertThat(rig.say(message(6, error(1, 4), object(1, "20051400")))).singleElement().asString()
            .contains("20051400");
        rig.open(OPEN);
        assertThat(rig.pass(10)).containsExactly(KEEPALIVE, KEEPALIVE);
    }

    @Test
    void refusesAReportBeforeTheOpen() {
        assertThat(rig.say(message(10, lsp(1, 0), SR_ERO))).containsExactly(message(6, error(1, 1)));
        assertThat(rig.channel.isOpen()).isFalse();
    }

    @Test
    void closesOnAMalformedMessage() {
        rig.open(OPEN);
        assertThat(rig.say(message(10, "20100040 00001000") + message(10, lsp(1, 0), SR_ERO)))
            .containsExactly(close(3));
        assertThat(rig.heard.reports).isEmpty();
        assertThat(rig.heard.events).hasSize(2).last().asString().contains("malformed");
    }

    @Test
    void bearsFourUnknownMessagesAMinute() {
        rig.open(OPEN);
        assertThat(rig.say(message(99).repeat(4))).hasSize(4).containsOnly(message(6, error(2, 0)));
        rig.pass(60);
        assertThat(rig.say(message(99).repeat(5))).hasSize(5).endsWith(close(5));
    }

    @Test
    void closesOnTooManyLsps() {
        rig.open(OPEN);
        assertThat(rig.say(message(10, lsp(1, 0), SR_ERO, lsp(2, 0), SR_ERO, lsp(3, 0), SR_ERO))).isEmpty();
        assertThat(rig.say(message(10, lsp(4, 0), SR_ERO)))
            .containsExactly(message(5, object(12, "00000401")), close(1));
    }

    @Test
    void neitherReadsNorOrdersWhileTheRouterDoesNotRead() {
        var session = rig.open(OPEN);
        rig.channel.unsafe().outboundBuffer().setUserDefinedWritability(1, false);
        var order = session.initiate(Orders.sr());
        assertThat(rig.pass(30)).isEmpty();
        assertThat(order.exceptionNow()).hasMessageContaining("not keeping up");
        assertThat(rig.channel.config().isAutoRead()).isFalse();
        rig.channel.unsafe().outboundBuffer().setUserDefinedWritability(1, true);
        assertThat(rig.pass(30)).containsExactly(KEEPALIVE);
        assertThat(rig.channel.config().isAutoRead()).isTrue();
    }
}
