/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.odl;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.ByteBuf;
import java.util.Map;
import java.util.Set;

/** Puts the errors of BGP in words (RFC 4271, 4486 and 9003). */
final class Notifications {
    private static final Set<String> WITH_TEXT = Set.of("6/2", "6/4");
    private static final Map<String, String> WORDS = Map.ofEntries(
        Map.entry("1", "a message header is not valid"),
        Map.entry("2", "the OPEN message is not acceptable"),
        Map.entry("2/1", "the BGP version is not supported"),
        Map.entry("2/2", "the autonomous system is not the expected one; check local-as and peer-as"),
        Map.entry("2/3", "the BGP identifier is not acceptable; set another router-id"),
        Map.entry("2/6", "the hold time is not acceptable; set another hold-time-s"),
        Map.entry("2/7", "a capability is missing; enable the link-state family and 4-byte AS numbers on the router"),
        Map.entry("3", "an UPDATE message is malformed"),
        Map.entry("4", "nothing arrived within the hold time"),
        Map.entry("5", "a message came out of turn"),
        Map.entry("6", "the session was ended"),
        Map.entry("6/2", "an operator shut the session down"),
        Map.entry("6/3", "the neighbour is no longer configured"),
        Map.entry("6/4", "an operator reset the session"),
        Map.entry("6/5", "the connection is not allowed; add Wayline's address as a neighbour on the router"),
        Map.entry("6/6", "the configuration changed"),
        Map.entry("6/7", "two connections collided"),
        Map.entry("6/8", "resources ran out"));

    private Notifications() {
    }

    static String describe(int code, int subcode) {
        var number = code + "/" + subcode;
        return WORDS.getOrDefault(number, WORDS.getOrDefault(Integer.toString(code), "the error is unknown"))
            + " (BGP error " + number + ")";
    }

    /** Describes the body of a NOTIFICATION, with the operator's message if it has one. */
    static String describe(ByteBuf body) {
        int code = body.readUnsignedByte();
        int subcode = body.isReadable() ? body.readUnsignedByte() : 0;
        int length = WITH_TEXT.contains(code + "/" + subcode) && body.isReadable() ? body.readUnsignedByte() : 0;
        return describe(code, subcode) + (length == 0 || !body.isReadable(length) ? ""
            : ": \"" + body.readSlice(length).toString(UTF_8).replaceAll("\\p{C}", " ") + "\"");
    }
}
