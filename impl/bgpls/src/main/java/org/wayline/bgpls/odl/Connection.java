/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.odl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOption;
import io.netty.channel.ConnectTimeoutException;
import io.netty.channel.EventLoop;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollChannelOption;
import io.netty.channel.epoll.EpollSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.opendaylight.protocol.bgp.parser.AsNumberUtil;
import org.opendaylight.protocol.bgp.parser.BGPDocumentedException;
import org.opendaylight.protocol.bgp.parser.BGPError;
import org.opendaylight.protocol.bgp.rib.impl.BGPClientSessionNegotiator;
import org.opendaylight.protocol.bgp.rib.impl.BGPHandlerFactory;
import org.opendaylight.protocol.bgp.rib.impl.BGPSessionImpl;
import org.opendaylight.protocol.bgp.rib.impl.StrictBGPPeerRegistry;
import org.opendaylight.protocol.bgp.rib.impl.spi.BGPSessionPreferences;
import org.opendaylight.protocol.bgp.rib.spi.BGPSession;
import org.opendaylight.protocol.bgp.rib.spi.BGPSessionListener;
import org.opendaylight.protocol.bgp.rib.spi.BGPTerminationReason;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.AsNumber;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.LinkstateAddressFamily;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.message.rev200120.Notify;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.message.rev200120.Open;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.rib.rev180329.rib.TablesKey;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.types.rev200120.BgpId;
import org.opendaylight.yangtools.binding.Notification;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.api.network.Prefix;
import org.wayline.bgpls.feed.Changes;
import org.wayline.bgpls.odl.decode.UpdateReader;

/**
 * One attempt at a session, from the TCP handshake to the close. The plugin negotiates it and keeps its timers. All
 * happens on one event loop.
 */
final class Connection implements BGPSessionListener, Messages.Tap {
    private static final int CONNECT_MILLIS = 10_000;
    private static final long OPEN_SECONDS = 30;

    private final PeerSettings settings;
    private final Events events;
    private Optional<Channel> channel = Optional.empty();
    private Optional<BGPSessionImpl> session = Optional.empty();
    private Optional<String> trouble = Optional.empty();
    private boolean ended;

    Connection(PeerSettings settings, Events events) {
        this.settings = settings;
        this.events = events;
    }

    void open(EventLoop loop) {
        var bootstrap = new Bootstrap().group(loop)
            .channelFactory((ChannelFactory<Channel>) () ->
                Epoll.isAvailable() ? new EpollSocketChannel() : new NioSocketChannel())
            .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, CONNECT_MILLIS).handler(new Starter());
        settings.localAddress().ifPresent(local -> bootstrap.localAddress(local, 0));
        settings.password().ifPresent(key -> bootstrap.option(EpollChannelOption.TCP_MD5SIG,
            Map.of(settings.remote().getAddress(), key.getBytes(UTF_8))));
        var connecting = bootstrap.connect(settings.remote());
        channel = Optional.of(connecting.channel());
        connecting.addListener(done -> {
            if (done.isSuccess()) {
                var deadline = loop.schedule(this::giveUpOpening, OPEN_SECONDS, TimeUnit.SECONDS);
                connecting.channel().closeFuture().addListener(closed -> {
                    deadline.cancel(false);
                    loop.execute(() -> end(session.isPresent() ? "the peer closed the connection"
                        : "the peer closed the connection before the session was up; check that it has Wayline's "
                            + "address as a neighbour"));
                });
            } else {
                end(done.cause() instanceof ConnectTimeoutException
                    ? "there is no answer; check that BGP runs there, any filters, and the password on both sides"
                    : "cannot connect: " + done.cause().getMessage());
            }
        });
    }

    /** Says goodbye to the peer. No event follows. */
    void close() {
        ended = true;
        session.ifPresent(BGPSessionImpl::close);
        channel.ifPresent(Channel::close);
    }

    @Override
    public void opened(Open open) {
        long peerAs = AsNumberUtil.advertizedAsNumber(open).getValue().toJava();
        if (peerAs != settings.peerAs()) {
            note("the peer is in AS " + peerAs + ", not " + settings.peerAs() + "; correct peer-as");
        }
    }

    @Override
    public void updated(ByteBuf body) throws BGPDocumentedException {
        if (session.isEmpty()) {
            throw new BGPDocumentedException("an UPDATE came before the session was up", BGPError.FSM_ERROR);
        }
        if (!ended) {
            events.changed(UpdateReader.read(body, Instant.now()));
        }
    }

    @Override
    public void notified(ByteBuf body) {
        note("the peer says: " + Notifications.describe(body));
    }

    @Override
    public void notifying(Notify notify) {
        note(Notifications.describe(notify.getErrorCode().toJava(), notify.getErrorSubcode().toJava()));
    }

    @Override
    public void onSessionUp(BGPSession established) {
        session = Optional.of(established).map(BGPSessionImpl.class::cast);
        if (established.getAdvertisedTableTypes().stream()
                .noneMatch(table -> LinkstateAddressFamily.VALUE.equals(table.getAfi()))) {
            end("the peer does not offer BGP-LS; enable the link-state address family for this neighbour");
        } else if (!ended) {
            events.up(established.getBgpId().getValue());
        }
    }

    @Override
    public void onSessionDown(BGPSession lost, Exception cause) {
        // The channel's close is followed.
    }

    @Override
    public void onSessionTerminated(BGPSession lost, BGPTerminationReason reason) {
        // The tap has seen the reason.
    }

    @Override
    public void onMessage(BGPSession from, Notification<?> message) {
        // The tap has taken the updates.
    }

    @Override
    public void markUptodate(TablesKey table) {
        // The plugin's guess from keepalives; the peer's table makes its own.
    }

    @Override
    public ListenableFuture<?> releaseConnection() {
        end("the session was released");
        return Futures.immediateVoidFuture();
    }

    @Override
    public ListenableFuture<?> restartGracefully(long selectionDeferralTimerSeconds) {
        return releaseConnection();
    }

    private void giveUpOpening() {
        if (session.isEmpty()) {
            end("the peer accepted the connection, but opened no BGP session in " + OPEN_SECONDS + " s");
        }
    }

    private void note(String words) {
        trouble = trouble.or(() -> Optional.of(words));
    }

    private void end(String otherwise) {
        if (!ended) {
            var reason = trouble.orElse(otherwise);
            if (channel.filter(Channel::isActive).isEmpty()) {
                // Or the plugin's timers would run on.
                session.ifPresent(BGPSessionImpl::closeWithoutMessage);
            }
            close();
            events.down(reason);
        }
    }

    private BGPSessionPreferences preferences(InetAddress local) {
        var id = settings.routerId().orElseGet(() -> local instanceof Inet4Address ? local.getHostAddress()
            : Prefix.addressOf(ByteBuffer.allocate(Integer.BYTES).putInt(Arrays.hashCode(local.getAddress()))
                .put(0, (byte) 10).array()).getHostAddress());
        var localAs = new AsNumber(Uint32.valueOf(settings.localAs()));
        return new BGPSessionPreferences(localAs, settings.holdSeconds(), new BgpId(id),
            new AsNumber(Uint32.valueOf(settings.peerAs())), Messages.capabilities(localAs));
    }

    /** What becomes of a connection. */
    interface Events {
        void up(String peerRouterId);

        void changed(Changes changes);

        /** Comes once, and last. */
        void down(String reason);
    }

    /** Sets up the plugin's handlers once the local address is known, which the BGP identifier may be made from. */
    private final class Starter extends ChannelInboundHandlerAdapter {
        @Override
        public void channelActive(ChannelHandlerContext context) {
            var socket = context.channel();
            var registry = new StrictBGPPeerRegistry();
            registry.addPeer(StrictBGPPeerRegistry.getIpAddress(socket.remoteAddress()), Connection.this,
                preferences(((InetSocketAddress) socket.localAddress()).getAddress()));
            var codec = new BGPHandlerFactory(new Messages(Connection.this));
            context.pipeline().addLast(codec.getDecoders())
                .addLast(new BGPClientSessionNegotiator(socket.eventLoop().newPromise(), socket, registry))
                .addLast(codec.getEncoders());
            context.fireChannelActive();
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            if (!(cause instanceof IOException)) {
                note("Wayline could not start the session: " + cause);
            } else if (session.isPresent()) {
                note("the connection broke: " + cause.getMessage());
            }
            context.fireExceptionCaught(cause);
        }
    }
}
