/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A probe that has crossed a link and come back. Times are microseconds on the clock of the switch that wrote them,
 * so only those of one switch are ever subtracted.
 *
 * @param nonce what the sender put in
 * @param peer the number of the switch that reflected it: {@link Entries#identity}
 * @param peerPort the port at which it arrived there
 * @param queued when the sender took it in
 * @param sent when it left the sender's queue
 * @param peerReceived when the peer took it in
 * @param peerSent when it left the peer's queue
 * @param returned when the sender took it in again
 */
public record Probe(long nonce, int peer, int peerPort, long queued, long sent, long peerReceived, long peerSent,
        long returned) {
    private static final short ETHER_TYPE = (short) 0x88b5;
    private static final int TYPE_OFFSET = 12;
    private static final int FRAME_BYTES = 60;
    private static final byte OUT = 0;
    private static final byte DONE = 2;
    private static final long CLOCK_MASK = (1L << 48) - 1;

    /** Returns the frame to send out of a port. It comes back as a packet-in from that port. */
    public static byte[] request(long nonce) {
        return new Probe(nonce, 0, 0, 0, 0, 0, 0, 0).encode(OUT);
    }

    /** Returns the nonce of a frame that {@link #request} made, and nothing for any other. */
    public static OptionalLong nonceOfRequest(byte[] frame) {
        return read(frame, OUT).stream().mapToLong(Probe::nonce).findAny();
    }

    /** Reads a packet-in, and returns nothing if it is not a probe that has come back. */
    public static Optional<Probe> decode(byte[] frame) {
        return read(frame, DONE);
    }

    /** Returns the frame that {@link #decode} reads. */
    public byte[] toFrame() {
        return encode(DONE);
    }

    /** Returns half of the time that it spent between the switches. */
    public double linkDelayMicros() {
        return Math.max(0, elapsed(sent, returned) - peerQueueingMicros()) / 2.0;
    }

    /** Returns how long it waited to leave the sender. */
    public long queueingMicros() {
        return elapsed(queued, sent);
    }

    /** Returns how long it waited to leave the peer, which is the queueing delay of the opposite direction. */
    public long peerQueueingMicros() {
        return elapsed(peerReceived, peerSent);
    }

    private static long elapsed(long from, long to) {
        return to - from & CLOCK_MASK;
    }

    private byte[] encode(byte stage) {
        var out = ByteBuffer.allocate(FRAME_BYTES);
        put48(out, Pipeline.ROUTER_MAC, Pipeline.ROUTER_MAC);
        out.putShort(ETHER_TYPE).put(stage).putLong(nonce).putInt(peer).putShort((short) peerPort);
        put48(out, queued, sent, peerReceived, peerSent, returned);
        return out.array();
    }

    private static Optional<Probe> read(byte[] frame, byte stage) {
        var in = ByteBuffer.wrap(frame);
        if (frame.length < FRAME_BYTES || in.position(TYPE_OFFSET).getShort() != ETHER_TYPE || in.get() != stage) {
            return Optional.empty();
        }
        return Optional.of(new Probe(in.getLong(), in.getInt(), Short.toUnsignedInt(in.getShort()), get48(in),
            get48(in), get48(in), get48(in), get48(in)));
    }

    private static void put48(ByteBuffer out, long... values) {
        for (long value : values) {
            out.putShort((short) (value >>> Integer.SIZE)).putInt((int) value);
        }
    }

    private static long get48(ByteBuffer in) {
        return Short.toUnsignedLong(in.getShort()) << Integer.SIZE | Integer.toUnsignedLong(in.getInt());
    }
}
