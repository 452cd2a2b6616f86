/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent.wire;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wayline.api.InvalidInputException;
import org.wayline.engine.distributed.Message;
import org.wayline.engine.distributed.Message.Advertisement;
import org.wayline.engine.distributed.Plan;
import org.wayline.p4.status.Secret;

/**
 * Encodes datagrams. Numbers are big-endian, and a text is a byte for its length and then ASCII.
 *
 * <pre>
 * datagram      = version:1 sender:text receiver:text run:8 counter:8 type:1 body tag:32
 * body          = nonce:8 | time:8 | advertisement
 * advertisement = round:8 from:text until:text count:1 (delay:4 length:1 waypoint:text...)...
 * </pre>
 */
final class Codec {
    /** Fits the smallest MTU of IPv6, so nothing is fragmented. */
    static final int MAX_BYTES = 1232;

    /** What the longest names leave for plans. */
    private static final int PLAN_BUDGET_BYTES = 840;
    private static final int MAX_WAYPOINTS = 8;
    private static final String PURPOSE = "wayline agent datagram";
    private static final byte VERSION = 1;
    private static final byte CHALLENGE = 1;
    private static final byte PROOF = 2;
    private static final byte PROBE = 3;
    private static final byte REPLY = 4;
    private static final byte ADVERTISEMENT = 5;

    private Codec() {
    }

    /** Splits a message into those that fit a datagram each. */
    static List<? extends Message> split(Message message) {
        return message instanceof Advertisement table ? table.split(Codec::size, PLAN_BUDGET_BYTES) : List.of(message);
    }

    static byte[] encode(Datagram datagram, Secret secret) {
        var out = ByteBuffer.allocate(MAX_BYTES - Secret.TAG_BYTES).put(VERSION);
        putText(out, datagram.sender().text());
        putText(out, datagram.receiver().text());
        out.putLong(datagram.run()).putLong(datagram.counter());
        switch (datagram.body()) {
            case Datagram.Challenge challenge -> out.put(CHALLENGE).putLong(challenge.nonce());
            case Datagram.Proof proof -> out.put(PROOF).putLong(proof.nonce());
            case Datagram.Payload payload -> putMessage(out, payload.message());
        }
        return signed(Arrays.copyOf(out.array(), out.position()), secret);
    }

    static byte[] signed(byte[] content, Secret secret) {
        return ByteBuffer.allocate(content.length + Secret.TAG_BYTES).put(content).put(secret.sign(PURPOSE, content))
            .array();
    }

    /** Checks the tag before it reads anything, and throws {@link InvalidInputException} for any fault. */
    static Datagram decode(byte[] bytes, Secret secret) {
        int length = Math.max(0, bytes.length - Secret.TAG_BYTES);
        byte[] content = Arrays.copyOf(bytes, length);
        require(bytes.length <= MAX_BYTES, "it is too long");
        require(secret.verifies(Arrays.copyOfRange(bytes, length, bytes.length), PURPOSE, content),
            "it is not signed with our key");
        try {
            var in = ByteBuffer.wrap(content);
            require(in.get() == VERSION, "it is of another version");
            var datagram = new Datagram(NodeId.parse(text(in)), NodeId.parse(text(in)), in.getLong(), in.getLong(),
                body(in));
            require(!in.hasRemaining(), "it has bytes left over");
            return datagram;
        } catch (BufferUnderflowException e) {
            throw new InvalidInputException("it is cut short", e);
        }
    }

    private static int size(Plan plan) {
        return Integer.BYTES + 1 + plan.waypoints().stream().mapToInt(waypoint -> 1 + waypoint.length()).sum();
    }

    private static void putMessage(ByteBuffer out, Message message) {
        switch (message) {
            case Message.Probe probe -> out.put(PROBE).putLong(probe.sentMicros());
            case Message.Reply reply -> out.put(REPLY).putLong(reply.sentMicros());
            case Advertisement part -> {
                out.put(ADVERTISEMENT).putLong(part.round());
                putText(out, part.from());
                putText(out, part.until());
                out.put((byte) part.plans().size());
                for (Plan plan : part.plans()) {
                    out.putInt((int) Math.min(Integer.MAX_VALUE, plan.delayMicros())).put((byte) plan.length());
                    plan.waypoints().forEach(waypoint -> putText(out, waypoint));
                }
            }
        }
    }

    private static Datagram.Body body(ByteBuffer in) {
        return switch (in.get()) {
            case CHALLENGE -> new Datagram.Challenge(in.getLong());
            case PROOF -> new Datagram.Proof(in.getLong());
            case PROBE -> new Datagram.Payload(new Message.Probe(in.getLong()));
            case REPLY -> new Datagram.Payload(new Message.Reply(in.getLong()));
            case ADVERTISEMENT -> new Datagram.Payload(new Advertisement(in.getLong(), text(in), text(in), plans(in)));
            default -> throw new InvalidInputException("its type is unknown");
        };
    }

    private static List<Plan> plans(ByteBuffer in) {
        var plans = new ArrayList<Plan>();
        for (int left = Byte.toUnsignedInt(in.get()); left > 0; left--) {
            int delayMicros = in.getInt();
            long length = InvalidInputException.checkRange("a plan's length", in.get(), 1, MAX_WAYPOINTS);
            var waypoints = new ArrayList<String>();
            while (waypoints.size() < length) {
                waypoints.add(NodeId.parse(text(in)).text());
            }
            plans.add(new Plan(waypoints, delayMicros));
        }
        return plans;
    }

    private static void putText(ByteBuffer out, String text) {
        out.put((byte) text.length()).put(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static String text(ByteBuffer in) {
        var bytes = new byte[Byte.toUnsignedInt(in.get())];
        in.get(bytes);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new InvalidInputException(fault);
        }
    }
}
