/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.bgp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import org.wayline.api.network.Prefix;

/** Writes numbers, addresses and TLVs in network byte order, as hex digits. */
public final class Octets {
    private Octets() {
    }

    /** Writes a number in so many bytes. */
    public static String number(int bytes, long value) {
        return HexFormat.of().toHexDigits(value, 2 * bytes);
    }

    public static String address(String text) {
        return HexFormat.of().formatHex(Prefix.parseAddress(text).getAddress());
    }

    public static String text(String text) {
        return HexFormat.of().formatHex(text.getBytes(UTF_8));
    }

    public static String tlv(int type, String... value) {
        return number(2, type) + sized(2, value);
    }

    /** Writes a value after its length, which takes so many bytes. */
    static String sized(int bytes, String... value) {
        var whole = String.join("", value);
        return number(bytes, whole.length() / 2) + whole;
    }
}
