/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Arrays;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Prefix;

/** The bits of a field that must agree. An exact match and a prefix are special masks. */
public record Match(BigInteger value, BigInteger mask) {
    public Match {
        value = value.and(mask);
    }

    /** Matches all bits of a field that is so many bits wide. */
    public static Match exact(long value, int width) {
        InvalidInputException.checkRange("a field of " + width + " bits", value, 0, (1L << width) - 1);
        return prefix(BigInteger.valueOf(value), width, width);
    }

    /** Matches the first bits of a field. */
    public static Match prefix(BigInteger value, int length, int width) {
        return new Match(value, Bits.ones(length).shiftLeft(width - length));
    }

    /** Matches the addresses of an IPv6 prefix. */
    public static Match of(Prefix prefix) {
        return prefix(Bits.of(prefix.address()), prefix.length(), Bits.ADDRESS);
    }

    /** Returns the value of a field that holds an IPv6 address. */
    public InetAddress address() {
        // The extra bit keeps the leading zeros.
        var bytes = value.setBit(Bits.ADDRESS).toByteArray();
        return Prefix.addressOf(Arrays.copyOfRange(bytes, 1, bytes.length));
    }

    @Override
    public String toString() {
        return mask.bitLength() == Bits.ADDRESS ? address().getHostAddress() + "/" + mask.bitCount() : value.toString();
    }
}
