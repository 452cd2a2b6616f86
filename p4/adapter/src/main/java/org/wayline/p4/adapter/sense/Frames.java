/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.sense;

import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.wayline.api.network.Prefix;
import org.wayline.p4.pipeline.Pipeline;

/** Reads and writes the Ethernet frames of neighbour discovery (RFC 4861). */
final class Frames {
    private static final int TYPE = 12;
    private static final int NEXT_HEADER = 20;
    private static final int HOP_LIMIT = 21;
    private static final int SOURCE = 22;
    private static final int DESTINATION = 38;
    private static final int PAYLOAD = 54;
    private static final int TARGET = 62;
    private static final int ADDRESS_BYTES = 16;
    private static final int SOLICITATION_BYTES = 32;
    private static final short IPV6 = (short) 0x86dd;
    private static final byte ICMP = 58;
    private static final byte ON_LINK = (byte) 255;
    private static final byte SOLICITATION = (byte) 135;
    private static final byte ADVERTISEMENT = (byte) 136;
    private static final long MAC_MASK = (1L << 48) - 1;

    private Frames() {
    }

    static boolean isIpv6(byte[] frame) {
        return frame.length >= PAYLOAD && ByteBuffer.wrap(frame).getShort(TYPE) == IPV6;
    }

    /** Returns the address that the sender of an IPv6 frame says it has, if the frame is neighbour discovery. */
    static Optional<InetAddress> announced(byte[] frame) {
        if (frame.length < TARGET + ADDRESS_BYTES || frame[NEXT_HEADER] != ICMP || frame[HOP_LIMIT] != ON_LINK) {
            return Optional.empty();
        }
        return switch (frame[PAYLOAD]) {
            case SOLICITATION -> Optional.of(address(frame, SOURCE));
            case ADVERTISEMENT -> Optional.of(address(frame, TARGET));
            default -> Optional.empty();
        };
    }

    static InetAddress destination(byte[] frame) {
        return address(frame, DESTINATION);
    }

    static long sourceMac(byte[] frame) {
        return ByteBuffer.wrap(frame).getLong(TYPE - Long.BYTES) & MAC_MASK;
    }

    static boolean isHostMac(long mac) {
        return mac != 0 && mac != Pipeline.ROUTER_MAC && (mac >> 40 & 1) == 0;
    }

    static String format(long mac) {
        return HexFormat.ofDelimiter(":").formatHex(bytesOf(mac));
    }

    /** Returns a frame as the router sends it to a host. */
    static byte[] deliveredTo(long mac, byte[] frame) {
        return ByteBuffer.wrap(frame.clone()).put(bytesOf(mac)).put(bytesOf(Pipeline.ROUTER_MAC)).array();
    }

    static byte[] solicitation(InetAddress gateway, InetAddress host) {
        var target = host.getAddress();
        var out = ByteBuffer.allocate(PAYLOAD + SOLICITATION_BYTES);
        out.putShort((short) 0x3333).put((byte) 0xff).put(target, 13, 3).put(bytesOf(Pipeline.ROUTER_MAC))
            .putShort(IPV6).putInt(6 << 28).putShort((short) SOLICITATION_BYTES).put(ICMP).put(ON_LINK)
            .put(gateway.getAddress()).putLong(0xff02L << 48).putInt(1).put((byte) 0xff).put(target, 13, 3)
            .put(SOLICITATION).put(new byte[7]).put(target).putShort((short) 0x0101).put(bytesOf(Pipeline.ROUTER_MAC));
        int sum = SOLICITATION_BYTES + ICMP;
        for (int i = SOURCE; i < out.capacity(); i += Short.BYTES) {
            sum += out.getChar(i);
            sum = (sum & 0xffff) + (sum >>> Short.SIZE);
        }
        return out.putShort(PAYLOAD + Short.BYTES, (short) ~sum).array();
    }

    private static byte[] bytesOf(long mac) {
        return Arrays.copyOfRange(ByteBuffer.allocate(Long.BYTES).putLong(mac).array(), 2, Long.BYTES);
    }

    private static InetAddress address(byte[] frame, int offset) {
        return Prefix.addressOf(Arrays.copyOfRange(frame, offset, offset + ADDRESS_BYTES));
    }
}
