/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Prefix;

/** The prefix of a switch's SIDs. Its End SID is {@code ::1} in it, and the End.X SID of a port {@code ::e:PORT}. */
public record Locator(Prefix prefix) {
    private static final int END_X = 0xe0000;

    public Locator {
        if (!prefix.isIpv6() || prefix.length() < Byte.SIZE || prefix.length() > Long.SIZE) {
            throw new InvalidInputException("locator " + prefix + " must be an IPv6 prefix of 8 to 64 bits");
        }
    }

    /** Returns the unique local /64 (RFC 4193) that follows from a switch's name. */
    public static Locator ofName(String name) {
        var bytes = ByteBuffer.allocate(16).putLong(Bits.digest(name.getBytes(StandardCharsets.UTF_8)))
            .put(0, (byte) 0xfd).array();
        return new Locator(new Prefix(Prefix.addressOf(bytes), Long.SIZE));
    }

    /** Returns the SID that leads to the switch, which is also the source of what it encapsulates. */
    public InetAddress end() {
        return sid(1);
    }

    /** Returns the SID that leads to the switch and out of one of its ports. */
    public InetAddress endX(int port) {
        return sid(END_X | Pipeline.checkPort(port));
    }

    /** Tells whether an address is the End SID, or among those kept for End.X SIDs. */
    public boolean reserves(InetAddress address) {
        return end().equals(address) || new Prefix(sid(END_X), 128 - Short.SIZE).contains(address);
    }

    /** Returns a digest of the locator, to serve as the switch's number in probes and as its routes' salt. */
    public int switchId() {
        return (int) Bits.digest(prefix.address().getAddress());
    }

    private InetAddress sid(long function) {
        return Prefix.addressOf(ByteBuffer.wrap(prefix.address().getAddress()).putLong(Long.BYTES, function).array());
    }

    @Override
    public String toString() {
        return prefix.toString();
    }
}
