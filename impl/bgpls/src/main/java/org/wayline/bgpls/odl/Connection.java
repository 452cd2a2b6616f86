/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.odl;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ConnectTimeoutException;
import io.netty.channel.EventLoop;
import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.opendaylight.protocol.bgp.parser.AsNumberUtil;
import org.opendaylight.protocol.bgp.parser.BGPDocumentedException;
import org.opendaylight.protocol.bgp.parser.BGPError;
import org.opendaylight.protocol.bgp.rib.impl.BGPSessionImpl;
import org.opendaylight.protocol.bgp.rib.spi.BGPSession;
import org.opendaylight.protocol.bgp.rib.spi.BGPSessionListener;
import org.opendaylight.protocol.bgp.rib.spi.BGPTerminationReason;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.LinkstateAddressFamily;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.message.rev200120.Notify;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.message.rev200120.Open;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.rib.rev180329.rib.TablesKey;
import org.opendaylight.yangtools.binding.Notification;
import org.wayline.bgpls.feed.Changes;
import org.wayline.bgpls.odl.decode.UpdateReader;

/**
 * One attempt at a session, from the TCP handshake to the close. The plugin negotiates it and keeps its timers. All
 * happens on one event loop.
 */
final class Connection implements BGPSessionListener, Messages.Tap {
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
        var connecting = new Dialler(settings, this, new Messages(this), this::failed).connect(loop);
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

    private void failed(Throwable cause) {
        if (!(cause instanceof IOException)) {
            note("Wayline could not start the session: " + cause);
        } else if (session.isPresent()) {
            note("the connection broke: " + cause.getMessage());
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

    /** What becomes of a connection. */
    interface Events {
        void up(String peerRouterId);

        void changed(Changes changes);

        /** Comes once, and last. */
        void down(String reason);
    }
}
