/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent.wire;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import org.wayline.api.InvalidInputException;
import org.wayline.engine.distributed.Message;
import org.wayline.p4.status.Secret;

/** Turns messages into datagrams and back, and lets through only what a neighbour has just sent to this node. */
public final class Peering {
    public static final int MAX_DATAGRAM_BYTES = Codec.MAX_BYTES;

    /** Replayed datagrams must not make this node flood a neighbour. */
    private static final long HANDSHAKE_GAP_MICROS = 50_000;

    /** What a datagram turned out to be. */
    public sealed interface Arrival {
    }

    /** A neighbour's message. */
    public record Heard(NodeId sender, Message message) implements Arrival {
    }

    /** A neighbour has proved a run that is new to this node. */
    public record Started(NodeId sender) implements Arrival {
    }

    /** A step of the handshake, with nothing for the algorithm. */
    public record Handshake() implements Arrival {
    }

    /** Each run has its own, so that a replay from an old one cannot use up that of the present one. */
    private record Allowance(Class<?> step, long run) {
    }

    private static final class Peer {
        final Freshness freshness;
        final AtomicLong counter = new AtomicLong();
        final Map<Allowance, Long> lastHandshakeMicros = new HashMap<>();

        Peer(Freshness freshness) {
            this.freshness = freshness;
        }
    }

    private final NodeId self;
    private final Secret secret;
    private final BiConsumer<NodeId, byte[]> socket;
    private final Map<NodeId, Peer> peers = new HashMap<>();
    private final long run;

    public Peering(NodeId self, Collection<NodeId> neighbours, Secret secret, LongSupplier random,
            BiConsumer<NodeId, byte[]> socket) {
        this.self = self;
        this.secret = secret;
        this.socket = socket;
        run = random.getAsLong();
        neighbours.forEach(neighbour -> peers.put(neighbour, new Peer(new Freshness(random))));
    }

    /** Sends a message, in as many datagrams as it takes. Any thread may call. */
    public void send(NodeId neighbour, Message message) {
        Codec.split(message).forEach(part -> emit(neighbour, new Datagram.Payload(part)));
    }

    /**
     * Takes in a datagram, on one thread.
     *
     * @throws InvalidInputException with the reason, if it is forged, replayed, malformed or misdirected
     */
    public Arrival receive(byte[] bytes, long nowMicros) {
        Datagram datagram = Codec.decode(bytes, secret);
        NodeId sender = datagram.sender();
        Peer peer = peers.get(sender);
        if (peer == null || !datagram.receiver().equals(self)) {
            throw new InvalidInputException(peer == null ? "its sender " + sender + " is no neighbour"
                : "it is meant for " + datagram.receiver() + ", and this is " + self);
        }
        if (datagram.body() instanceof Datagram.Proof proof
                && peer.freshness.proves(datagram, proof.nonce(), nowMicros)) {
            return new Started(sender);
        }
        boolean known = peer.freshness.knows(datagram);
        if (known && !peer.freshness.admits(datagram)) {
            throw new InvalidInputException("it is a replay, or very late");
        }
        if (datagram.body() instanceof Datagram.Challenge challenge) {
            shake(datagram, new Datagram.Proof(challenge.nonce()), nowMicros);
        }
        if (!known) {
            shake(datagram, new Datagram.Challenge(peer.freshness.challenge(nowMicros)), nowMicros);
        }
        return known && datagram.body() instanceof Datagram.Payload payload ? new Heard(sender, payload.message())
            : new Handshake();
    }

    private void shake(Datagram cause, Datagram.Body body, long nowMicros) {
        var last = peers.get(cause.sender()).lastHandshakeMicros;
        last.values().removeIf(before -> nowMicros - before >= HANDSHAKE_GAP_MICROS);
        if (last.putIfAbsent(new Allowance(body.getClass(), cause.run()), nowMicros) == null) {
            emit(cause.sender(), body);
        }
    }

    private void emit(NodeId neighbour, Datagram.Body body) {
        long counter = peers.get(neighbour).counter.incrementAndGet();
        socket.accept(neighbour, Codec.encode(new Datagram(self, neighbour, run, counter, body), secret));
    }
}
