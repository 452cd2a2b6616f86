/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Function;
import org.wayline.api.network.Prefix;

/** Reads what an Ethernet frame tells of its sender, and writes the ARP probe that makes a silent host speak. */
final class Frames {
    static final int HEADER_BYTES = 14;
    /** The locally administered address from which the controller asks. */
    static final long CONTROLLER_MAC = 0x0257_4c00_0001L;

    private static final long BROADCAST = 0xffff_ffff_ffffL;
    private static final short IPV4 = 0x0800;
    private static final short ARP = 0x0806;
    private static final short VLAN = (short) 0x8100;
    private static final short IPV6 = (short) 0x86dd;
    private static final int ICMPV6 = 58;
    private static final int NEIGHBOUR_SOLICITATION = 135;
    private static final int NEIGHBOUR_ADVERTISEMENT = 136;
    private static final int SHORTEST_BYTES = 60;

    private Frames() {
    }

    static ByteBuffer begin(int bytes, long destination, long source, short type) {
        return putMac(putMac(ByteBuffer.allocate(bytes), destination), source).putShort(type);
    }

    static boolean isLldp(ByteBuffer frame) {
        return frame.limit() >= HEADER_BYTES && frame.getShort(12) == ProbeCodec.LLDP;
    }

    /** Returns a request with no sender address (RFC 5227), which a host answers without changing its ARP cache. */
    static byte[] arpProbe(InetAddress target) {
        var frame = begin(SHORTEST_BYTES, BROADCAST, CONTROLLER_MAC, ARP)
            .putShort((short) 1).putShort(IPV4).put((byte) 6).put((byte) 4).putShort((short) 1);
        return putMac(putMac(frame, CONTROLLER_MAC).putInt(0), 0).put(target.getAddress()).array();
    }

    /** Returns a neighbour solicitation (RFC 4861) from the controller's link-local address. */
    static byte[] solicitation(InetAddress target) {
        var address = target.getAddress();
        int group = 0xff00_0000 | ByteBuffer.wrap(address).getInt(12);
        var frame = begin(HEADER_BYTES + 72, 0x3333_0000_0000L | Integer.toUnsignedLong(group), CONTROLLER_MAC, IPV6)
            .putInt(6 << 28).putShort((short) 32).put((byte) ICMPV6).put((byte) 255)
            .putLong(0xfe80L << 48).putLong(0x0057_4cff_fe00_0001L).putLong(0xff02L << 48).putInt(1).putInt(group)
            .putInt(NEIGHBOUR_SOLICITATION << 24).putInt(0).put(address).put((byte) 1).put((byte) 1);
        putMac(frame, CONTROLLER_MAC);
        int sum = 32 + ICMPV6;
        for (int at = HEADER_BYTES + 8; at < frame.limit(); at += Short.BYTES) {
            sum += Short.toUnsignedInt(frame.getShort(at));
        }
        return frame.putShort(HEADER_BYTES + 42, (short) ~(sum % 0xffff)).array();
    }

    /** Returns the answer to an ARP request, if the frame is one and the owner of the address is known. */
    static Optional<byte[]> arpReply(ByteBuffer request, Function<InetAddress, Optional<String>> owners) {
        if (request.limit() < HEADER_BYTES + 28 || request.getShort(12) != ARP || request.getShort(20) != 1) {
            return Optional.empty();
        }
        return address(request, 38, 4).flatMap(owners).map(mac -> Long.parseLong(mac.replace(":", ""), 16))
            .map(owner -> putMac(begin(SHORTEST_BYTES, request.getLong(4) & BROADCAST, owner, ARP)
                .put(request.slice(HEADER_BYTES, 6)).putShort((short) 2), owner)
                .putInt(request.getInt(38)).put(request.slice(22, 10)).array());
    }

    /** Returns nothing for a frame that is cut short, or whose source cannot be a host. */
    static Optional<Sighting> sighting(ByteBuffer frame) {
        if (frame.limit() < HEADER_BYTES) {
            return Optional.empty();
        }
        long source = frame.getLong(4) & BROADCAST;
        if (source == 0 || source == CONTROLLER_MAC || (frame.get(6) & 1) != 0) {
            return Optional.empty();
        }
        var mac = HexFormat.ofDelimiter(":").formatHex(putMac(ByteBuffer.allocate(6), source).array());
        int start = frame.getShort(12) == VLAN && frame.limit() >= HEADER_BYTES + 4 ? HEADER_BYTES + 4 : HEADER_BYTES;
        var body = frame.slice(start, frame.limit() - start);
        return Optional.of(switch (frame.getShort(start - Short.BYTES)) {
            case ARP -> new Sighting(mac, address(body, 14, 4), true, Optional.empty());
            case IPV4 -> new Sighting(mac, address(body, 12, 4), false, address(body, 16, 4));
            case IPV6 -> {
                int icmp = body.limit() > 40 && body.get(6) == ICMPV6 ? Byte.toUnsignedInt(body.get(40)) : 0;
                yield new Sighting(mac, address(body, icmp == NEIGHBOUR_ADVERTISEMENT ? 48 : 8, 16),
                    icmp == NEIGHBOUR_SOLICITATION || icmp == NEIGHBOUR_ADVERTISEMENT, Optional.empty());
            }
            default -> new Sighting(mac, Optional.empty(), false, Optional.empty());
        });
    }

    private static Optional<InetAddress> address(ByteBuffer body, int at, int length) {
        if (at + length > body.limit()) {
            return Optional.empty();
        }
        var bytes = new byte[length];
        body.get(at, bytes);
        return Optional.of(Prefix.addressOf(bytes)).filter(address -> !address.isAnyLocalAddress()
            && !address.isMulticastAddress() && !address.isLoopbackAddress()
            && !Arrays.equals(bytes, new byte[] {-1, -1, -1, -1}));
    }

    private static ByteBuffer putMac(ByteBuffer frame, long mac) {
        return frame.putShort((short) (mac >> Integer.SIZE)).putInt((int) mac);
    }

    /**
     * What one frame tells.
     *
     * @param mac its sender
     * @param address the sender's IP address
     * @param claimed whether the sender said that the address is its own; a router also sends from those of others
     * @param peer the IPv4 address that it was sent to
     */
    record Sighting(String mac, Optional<InetAddress> address, boolean claimed, Optional<InetAddress> peer) {
    }
}
