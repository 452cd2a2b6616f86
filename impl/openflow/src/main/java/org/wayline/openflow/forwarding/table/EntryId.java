/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Locale;

/** A flow's cookie, or the number of a group or meter. The ranges here are all that Wayline touches in a switch. */
public record EntryId(Kind kind, long value) {
    public static final long COOKIE = 0x5741_0000_0000_0000L;
    public static final long COOKIE_MASK = 0xFFFF_0000_0000_0000L;
    /** Set in the cookie of a flow that steers traffic into an intent. */
    public static final long STEERING_BIT = 1L << 47;
    static final int MAX_HEIGHT = 15;

    private static final long FIRST_GROUP = 0x7000_0000L;
    private static final int HEIGHT_SHIFT = 24;
    private static final long GROUPS = (MAX_HEIGHT + 1L) << HEIGHT_SHIFT;
    private static final long FIRST_METER = 0x8000;
    private static final long METERS = 0x8000;

    static EntryId ofFlow(boolean steering, Object... content) {
        return new EntryId(Kind.FLOW, COOKIE | (steering ? STEERING_BIT : 0) | digest(STEERING_BIT, content));
    }

    static EntryId ofGroup(int height, Object... content) {
        return new EntryId(Kind.GROUP, FIRST_GROUP | (long) height << HEIGHT_SHIFT
            | digest(1L << HEIGHT_SHIFT, content));
    }

    static EntryId ofMeter(Object... content) {
        return new EntryId(Kind.METER, FIRST_METER + digest(METERS, content));
    }

    /** Returns a number below a bound that depends only on the text of the content, in every run. */
    public static long digest(long bound, Object... content) {
        try {
            var bytes = MessageDigest.getInstance("SHA-256").digest(Arrays.toString(content).getBytes(UTF_8));
            return Math.floorMod(ByteBuffer.wrap(bytes).getLong(), bound);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    public boolean isOurs() {
        return switch (kind) {
            case FLOW -> (value & COOKIE_MASK) == COOKIE;
            case GROUP -> value >= FIRST_GROUP && value < FIRST_GROUP + GROUPS;
            case METER -> value >= FIRST_METER && value < FIRST_METER + METERS;
        };
    }

    public boolean steers() {
        return kind == Kind.FLOW && (value & STEERING_BIT) != 0;
    }

    /** Returns a rank above that of every entry to which this one refers. */
    public int height() {
        return switch (kind) {
            case FLOW -> MAX_HEIGHT + 1;
            case GROUP -> (int) (value - FIRST_GROUP >> HEIGHT_SHIFT);
            case METER -> 0;
        };
    }

    /** What an id names. */
    public enum Kind {
        FLOW, GROUP, METER;

        public String words() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
