/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What routers send, written out from the RFCs' figures without the codec's help. */
public final class Hex {
    public static final String KEEPALIVE = message(2);
    public static final String STATEFUL = tlv(16, "00000005");
    /** RSVP-TE and segment routing, with a SID depth of 4. */
    public static final String BOTH_SETUPS = tlv(34, "00000002 00010000" + tlv(26, "00000004"));
    public static final String SR_ONLY = tlv(34, "00000001 01000000" + tlv(26, "00000004"));
    public static final String OPEN = open(STATEFUL + BOTH_SETUPS);
    public static final String ENDS = mandatory(4, "0a000001 0a000009");
    public static final String SR_ERO = object(7, "24080009 03e89000");
    public static final String RSVP_ERO = object(7, "01080a00 00092000");
    public static final int DELEGATED = 0x01;
    public static final int REMOVED = 0x04;
    public static final int UP = 0x10;

    private Hex() {
    }

    public static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    public static String message(int type, String... objects) {
        return framed(0x20, type, String.join("", objects));
    }

    public static String object(int number, String body) {
        return framed(number, 0x10, body);
    }

    public static String mandatory(int number, String body) {
        return framed(number, 0x12, body);
    }

    public static String framed(int first, int second, String body) {
        return "%02x%02x%04x".formatted(first, second, 4 + bytes(body).length) + body.replace(" ", "");
    }

    public static String tlv(int type, String value) {
        int length = bytes(value).length;
        return "%04x%04x".formatted(type, length) + value.replace(" ", "") + "00".repeat(-length & 3);
    }

    public static String open(String tlvs) {
        return message(1, object(1, "201e7801" + tlvs));
    }

    public static String error(int type, int value) {
        return object(13, "0000%02x%02x".formatted(type, value));
    }

    public static String close(int reason) {
        return message(7, object(15, "%08x".formatted(reason)));
    }

    public static String rp(int id) {
        return mandatory(2, "00000000%08x".formatted(id) + tlv(28, "00000001"));
    }

    public static String srp(long id) {
        return object(33, "00000000%08x".formatted(id));
    }

    public static String lsp(int plspId, int flags, String... tlvs) {
        return object(32, "%05x%03x".formatted(plspId, flags) + String.join("", tlvs));
    }

    public static String name(String name) {
        return tlv(17, HexFormat.of().formatHex(name.getBytes(UTF_8)));
    }

    public static String identifiers(int instance) {
        return tlv(18, "0a000001 %04x0001 0a000001 0a000009".formatted(instance));
    }

    public static String lspa(int setup, int hold) {
        return mandatory(9, "00000000 00000000 00000000 %02x%02x0000".formatted(setup, hold));
    }

    public static String svec(int flags, int... ids) {
        return mandatory(11, IntStream.concat(IntStream.of(flags), IntStream.of(ids)).mapToObj("%08x"::formatted)
            .collect(Collectors.joining()));
    }

    /** Returns a disjointness association from 10.0.0.1, whose flags are L 1, N 2, S 4, P 8 and T 16. */
    public static String disjoint(int id, int flags, String... tlvs) {
        return mandatory(40, "00000000 0002%04x 0a000001".formatted(id) + tlv(46, "%08x".formatted(flags))
            + String.join("", tlvs));
    }

    public static String protection(int id) {
        return object(40, "00000000 0001%04x 0a000001".formatted(id) + tlv(38, "20000001"));
    }

    public static String bound(int type, float value) {
        return mandatory(6, "000001%02x".formatted(type) + of(value));
    }

    public static String of(float value) {
        return "%08x".formatted(Float.floatToIntBits(value));
    }
}
