/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.speaker;

import static java.util.Objects.requireNonNullElse;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.handler.codec.DecoderException;
import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.pcep.backend.Backend;
import org.wayline.pcep.backend.ErrorWords;
import org.wayline.pcep.backend.Peer;
import org.wayline.pcep.codec.Bytes;
import org.wayline.pcep.codec.Decoder;
import org.wayline.pcep.codec.Encoder;
import org.wayline.pcep.codec.ErrorCode;
import org.wayline.pcep.codec.Inbound;
import org.wayline.pcep.codec.MalformedException;

/** One connection, from its {@link Handshake} to its end. Its time is that of the channel's event loop. */
final class Connection extends ByteToMessageDecoder {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
    private static final int WAIT_SECONDS = 60;
    private static final int MAX_UNKNOWN_PER_MINUTE = 5;
    private static final int CLOSE_PLAIN = 1;
    private static final int CLOSE_DEAD = 2;
    private static final int CLOSE_MALFORMED = 3;
    private static final int CLOSE_UNKNOWN_MESSAGES = 5;

    private final InetAddress address;
    private final Backend.Listener listener;
    private final Wire wire;
    private final Limits limits;
    private final Handshake handshake;
    private Peer peer;
    private OpenSession session;
    private Future<?> deadline;
    private Future<?> keepalives;
    private boolean ended;
    private int unknownMessages;

    Connection(Channel channel, InetAddress address, Peer peer, Backend.Listener listener, Limits limits,
            int sessionId) {
        this.address = address;
        this.peer = peer;
        this.listener = listener;
        this.limits = limits;
        wire = new Wire(channel);
        handshake = new Handshake(wire, sessionId, this::awaitHandshake, this::refuse, this::end);
    }

    boolean isUp() {
        return session != null && !ended;
    }

    /** Sends a keepalive. A router that has restarted answers it with a reset, which ends the session. */
    void probe() {
        if (!wire.congested()) {
            wire.send(Encoder.keepalive());
        }
    }

    /** Takes the router's entry in a new allow-list. */
    void readmit(Optional<Peer> entry) {
        if (entry.isEmpty()) {
            close("it is no longer on the allow-list");
        } else if (!entry.orElseThrow().password().equals(peer.password())) {
            close("its password changed");
        } else {
            peer = entry.orElseThrow();
        }
    }

    void close(String reason) {
        end(reason, Encoder.close(CLOSE_PLAIN));
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        wire.channel().config()
            .setWriteBufferWaterMark(new WriteBufferWaterMark(limits.unsentBytes() / 2, limits.unsentBytes()));
        handshake.offer();
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        end("the router closed the connection");
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext context) {
        wire.channel().config().setAutoRead(!wire.congested());
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable thrown) {
        var cause = thrown instanceof DecoderException && thrown.getCause() != null ? thrown.getCause() : thrown;
        if (cause instanceof MalformedException) {
            end("the router sent a malformed message: " + cause.getMessage(),
                session == null ? Encoder.error(ErrorCode.INVALID_OPEN) : Encoder.close(CLOSE_MALFORMED));
        } else if (cause instanceof IOException) {
            end("the connection failed: " + requireNonNullElse(cause.getMessage(), "it is closed"));
        } else {
            LOG.warn("The PCEP session with {} failed", address, cause);
            close("Wayline failed; its log has the cause");
        }
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
        if (ended) {
            in.skipBytes(in.readableBytes());
        } else if (in.readableBytes() >= Decoder.HEADER_BYTES) {
            int length = Decoder.length(in.getInt(in.readerIndex()));
            if (in.readableBytes() >= length) {
                Decoder.read(Bytes.of(ByteBufUtil.getBytes(in.readSlice(length)))).forEach(this::take);
                if (isUp()) {
                    awaitLife();
                }
            }
        }
    }

    private void take(Inbound inbound) {
        if (ended) {
            return;
        }
        if (inbound instanceof Inbound.Close(int reason)) {
            end("the router closed the session: " + ErrorWords.ofClose(reason));
        } else if (session == null) {
            negotiate(inbound);
        } else {
            converse(inbound);
        }
    }

    private void negotiate(Inbound inbound) {
        handshake.take(inbound);
        if (handshake.isDone() && !ended) {
            int seconds = handshake.timers().keepaliveSeconds();
            if (seconds > 0) {
                keepalives = wire.channel().eventLoop().scheduleAtFixedRate(this::probe, seconds, seconds,
                    TimeUnit.SECONDS);
            }
            session = new OpenSession(address, handshake.capabilities(), () -> peer.colors(), listener, wire, limits);
            session.start();
        }
    }

    private void converse(Inbound inbound) {
        switch (inbound) {
            case Inbound.Request request -> session.requests().ask(request.question());
            case Inbound.Pair pair -> session.requests().ask(pair.questions());
            case Inbound.Cancel cancel -> session.requests().cancel(cancel.requestId());
            case Inbound.State state when !session.capabilities().stateful() -> refuse(ErrorCode.NOT_STATEFUL);
            case Inbound.State state -> {
                if (!session.report(state)) {
                    wire.send(Encoder.resourcesExceeded());
                    close("the router reported more than a session may hold: " + limits.lsps() + " LSPs, in "
                        + limits.lspBytes() + " bytes");
                }
            }
            case Inbound.EndOfSync end -> session.endSync();
            case Inbound.Failure failure -> session.fail(failure);
            case Inbound.Rejected rejected -> session.reject(rejected);
            case Inbound.Unknown unknown -> countUnknown();
            case Inbound.Open open -> refuse(ErrorCode.INVALID_OPEN);
            default -> LOG.trace("{} is alive", address);
        }
    }

    private void countUnknown() {
        unknownMessages++;
        if (unknownMessages >= MAX_UNKNOWN_PER_MINUTE) {
            end("the router sent too many messages of unknown types", Encoder.close(CLOSE_UNKNOWN_MESSAGES));
        } else {
            wire.channel().eventLoop().schedule(() -> unknownMessages--, 1, TimeUnit.MINUTES);
            wire.send(Encoder.error(ErrorCode.UNKNOWN_MESSAGE));
        }
    }

    /** Starts the OpenWait or the KeepWait timer. */
    private void awaitHandshake() {
        expire(WAIT_SECONDS, () -> refuse(handshake.overdue()));
    }

    /** Starts the dead timer. */
    private void awaitLife() {
        var capabilities = session.capabilities();
        int seconds = capabilities.keepaliveSeconds() == 0 ? 0 : capabilities.deadSeconds();
        expire(seconds, () -> end("the router was silent for " + seconds + " s", Encoder.close(CLOSE_DEAD)));
    }

    private void expire(int seconds, Runnable action) {
        cancel(deadline);
        deadline = seconds == 0 ? null : wire.channel().eventLoop().schedule(action, seconds, TimeUnit.SECONDS);
    }

    private static void cancel(Future<?> timer) {
        if (timer != null) {
            timer.cancel(false);
        }
    }

    private void refuse(ErrorCode code) {
        end(code.words(), Encoder.error(code));
    }

    private void end(String reason, Bytes... lastWords) {
        if (ended) {
            return;
        }
        ended = true;
        cancel(deadline);
        cancel(keepalives);
        Stream.of(lastWords).forEach(wire::send);
        wire.channel().close();
        if (session == null) {
            listener.refused(address, reason);
        } else {
            session.end(reason);
        }
    }
}
