/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.odl;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.bootstrap.Bootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollChannelOption;
import io.netty.channel.epoll.EpollSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import org.opendaylight.protocol.bgp.rib.impl.BGPClientSessionNegotiator;
import org.opendaylight.protocol.bgp.rib.impl.BGPHandlerFactory;
import org.opendaylight.protocol.bgp.rib.impl.StrictBGPPeerRegistry;
import org.opendaylight.protocol.bgp.rib.impl.spi.BGPSessionPreferences;
import org.opendaylight.protocol.bgp.rib.spi.BGPSessionListener;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.AsNumber;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.types.rev200120.BgpId;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.api.network.Prefix;

/** Makes one TCP connection to a peer, and hands it to the plugin. */
final class Dialler extends ChannelInboundHandlerAdapter {
    private static final int CONNECT_MILLIS = 10_000;

    private final PeerSettings settings;
    private final BGPSessionListener listener;
    private final Messages messages;
    private final Consumer<Throwable> failures;

    Dialler(PeerSettings settings, BGPSessionListener listener, Messages messages, Consumer<Throwable> failures) {
        this.settings = settings;
        this.listener = listener;
        this.messages = messages;
        this.failures = failures;
    }

    ChannelFuture connect(EventLoop loop) {
        var bootstrap = new Bootstrap().group(loop)
            .channelFactory((ChannelFactory<Channel>) () ->
                Epoll.isAvailable() ? new EpollSocketChannel() : new NioSocketChannel())
            .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, CONNECT_MILLIS).handler(this);
        settings.localAddress().ifPresent(local -> bootstrap.localAddress(local, 0));
        settings.password().ifPresent(key -> bootstrap.option(EpollChannelOption.TCP_MD5SIG,
            Map.of(settings.remote().getAddress(), key.getBytes(UTF_8))));
        return bootstrap.connect(settings.remote());
    }

    /** Sets up the plugin's handlers once the local address is known, which the BGP identifier may be made from. */
    @Override
    public void channelActive(ChannelHandlerContext context) {
        var socket = context.channel();
        var registry = new StrictBGPPeerRegistry();
        registry.addPeer(StrictBGPPeerRegistry.getIpAddress(socket.remoteAddress()), listener,
            preferences(((InetSocketAddress) socket.localAddress()).getAddress()));
        var codec = new BGPHandlerFactory(messages);
        context.pipeline().addLast(codec.getDecoders())
            .addLast(new BGPClientSessionNegotiator(socket.eventLoop().newPromise(), socket, registry))
            .addLast(codec.getEncoders());
        context.fireChannelActive();
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        failures.accept(cause);
        context.fireExceptionCaught(cause);
    }

    private BGPSessionPreferences preferences(InetAddress local) {
        var id = settings.routerId().orElseGet(() -> local instanceof Inet4Address ? local.getHostAddress()
            : Prefix.addressOf(ByteBuffer.allocate(Integer.BYTES).putInt(Arrays.hashCode(local.getAddress()))
                .put(0, (byte) 10).array()).getHostAddress());
        var localAs = new AsNumber(Uint32.valueOf(settings.localAs()));
        return new BGPSessionPreferences(localAs, settings.holdSeconds(), new BgpId(id),
            new AsNumber(Uint32.valueOf(settings.peerAs())), Messages.capabilities(localAs));
    }
}
