/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.speaker;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.wayline.pcep.backend.Session;
import org.wayline.pcep.codec.Hex;
import org.wayline.pcep.codec.Orders;

/** One connection, with a clock that moves only when it is told to. */
final class Rig {
    final Recorder heard = new Recorder();
    final EmbeddedChannel channel = new EmbeddedChannel();

    Rig() {
        channel.freezeTime();
        channel.pipeline().addLast(new Connection(channel, Orders.HEAD, Recorder.peer("10.0.0.1", Optional.empty()),
            heard, new Limits(1, 3, 1000, 2, 2, 1000), 0)).fireChannelActive();
        assertThat(sent()).singleElement().asString().startsWith("2001");
    }

    Session open(String open) {
        assertThat(say(open + Hex.KEEPALIVE)).containsExactly(Hex.KEEPALIVE);
        return heard.sessions.getFirst();
    }

    /** Takes bytes from the router, and returns what was sent to it since the last look. */
    List<String> say(String hex) {
        channel.writeInbound(Unpooled.wrappedBuffer(Hex.bytes(hex)));
        return sent();
    }

    List<String> pass(int seconds) {
        for (int i = 0; i < seconds; i++) {
            channel.advanceTimeBy(1, TimeUnit.SECONDS);
            channel.runPendingTasks();
        }
        return sent();
    }

    List<String> sent() {
        channel.runPendingTasks();
        var messages = new ArrayList<String>();
        for (ByteBuf buffer = channel.readOutbound(); buffer != null; buffer = channel.readOutbound()) {
            messages.add(ByteBufUtil.hexDump(buffer));
            buffer.release();
        }
        return messages;
    }
}
