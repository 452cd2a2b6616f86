/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.network;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Pattern;
import org.wayline.api.InvalidInputException;

/** An IPv4 or IPv6 prefix. Bits beyond its length are cleared. */
public record Prefix(InetAddress address, int length) {
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern LITERAL =
        Pattern.compile("(" + OCTET + "\\.){3}" + OCTET + "|\\p{XDigit}{0,4}:[\\p{XDigit}:.]+");

    public Prefix {
        var bytes = address.getAddress();
        InvalidInputException.checkRange("the length of a prefix of " + address.getHostAddress(), length, 0,
            bytes.length * (long) Byte.SIZE);
        for (int bit = length; bit < bytes.length * Byte.SIZE; bit++) {
            bytes[bit / Byte.SIZE] &= (byte) ~(0x80 >> bit % Byte.SIZE);
        }
        address = addressOf(bytes);
    }

    /** Reads {@code 10.0.0.0/8} or {@code 2001:db8::/32}. An address alone is the prefix of that one address. */
    public static Prefix parse(String text) {
        var parts = text.split("/", 2);
        var address = parseAddress(parts[0]);
        if (parts.length == 2 && !parts[1].matches("\\d{1,3}")) {
            throw new InvalidInputException("'" + text + "' is not a prefix");
        }
        return parts.length == 1 ? of(address) : new Prefix(address, Integer.parseInt(parts[1]));
    }

    /** Returns the prefix that holds one address. */
    public static Prefix of(InetAddress address) {
        return new Prefix(address, address.getAddress().length * Byte.SIZE);
    }

    /** Reads an address. It never asks a name server. */
    public static InetAddress parseAddress(String text) {
        var problem = "'" + text + "' is not an IP address";
        if (!LITERAL.matcher(text).matches()) {
            throw new InvalidInputException(problem);
        }
        try {
            return InetAddress.getByName(text);
        } catch (UnknownHostException e) {
            throw new InvalidInputException(problem, e);
        }
    }

    /** Returns the address with these 4 or 16 bytes. */
    public static InetAddress addressOf(byte[] bytes) {
        try {
            return InetAddress.getByAddress(bytes);
        } catch (UnknownHostException e) {
            throw new InvalidInputException("an IP address has 4 or 16 bytes, not " + bytes.length, e);
        }
    }

    public boolean isIpv6() {
        return address instanceof Inet6Address;
    }

    public boolean contains(InetAddress other) {
        return other instanceof Inet6Address == isIpv6() && new Prefix(other, length).equals(this);
    }

    @Override
    public String toString() {
        return address.getHostAddress() + "/" + length;
    }
}
