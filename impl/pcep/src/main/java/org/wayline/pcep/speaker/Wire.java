/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.speaker;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.RejectedExecutionException;
import org.wayline.pcep.codec.Bytes;

/** The sending side of a connection. */
record Wire(Channel channel) {
    void send(Bytes message) {
        channel.writeAndFlush(Unpooled.wrappedBuffer(message.toArray()))
            .addListener(ChannelFutureListener.FIRE_EXCEPTION_ON_FAILURE);
    }

    /** Tells whether the router has left too much unread. */
    boolean congested() {
        return !channel.isWritable();
    }

    /** Runs a task on the speaker's thread. Returns false if the speaker has stopped. */
    boolean later(Runnable task) {
        try {
            channel.eventLoop().execute(task);
            return true;
        } catch (RejectedExecutionException e) {
            return false;
        }
    }

    InetAddress localAddress() {
        return channel.localAddress() instanceof InetSocketAddress local ? local.getAddress()
            : InetAddress.getLoopbackAddress();
    }
}
