/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

import java.math.BigInteger;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.wayline.api.InvalidInputException;

/** Addresses and masks as the unsigned numbers that tables hold. */
final class Bits {
    static final int ADDRESS = 128;

    private Bits() {
    }

    static BigInteger of(InetAddress address) {
        if (!(address instanceof Inet6Address)) {
            throw new InvalidInputException(address.getHostAddress() + " is IPv4, and P4 switches route IPv6 only");
        }
        return new BigInteger(1, address.getAddress());
    }

    static BigInteger ones(int count) {
        return BigInteger.ONE.shiftLeft(count).subtract(BigInteger.ONE);
    }

    static long digest(byte[] bytes) {
        try {
            return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(bytes)).getLong();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
