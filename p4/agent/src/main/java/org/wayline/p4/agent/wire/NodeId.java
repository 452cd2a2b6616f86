/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent.wire;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Prefix;
import org.wayline.p4.pipeline.Locator;

/**
 * An SR node as the algorithm knows it. The locator is a part of its identity, so a list of waypoints carries its own
 * SIDs, and a renumbered node ages out like a dead one.
 *
 * @param sidPrefix the first 64 bits of its SIDs
 */
public record NodeId(String name, long sidPrefix) {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{0,62}");
    private static final Pattern TEXT = Pattern.compile("(" + NAME.pattern() + ")@([0-9a-f]{16})");

    public NodeId {
        checkName(name);
        // It would read as an IPv4-mapped or a loopback address.
        if (sidPrefix == 0) {
            throw new InvalidInputException("the locator of " + name + " must not be all zeros");
        }
    }

    public static NodeId of(String name, Locator locator) {
        return new NodeId(name, ByteBuffer.wrap(locator.end().getAddress()).getLong());
    }

    /** Reads what {@link #text} wrote. */
    public static NodeId parse(String text) {
        var parts = TEXT.matcher(text);
        if (!parts.matches()) {
            throw new InvalidInputException("a node's id is malformed");
        }
        return new NodeId(parts.group(1), HexFormat.fromHexDigitsToLong(parts.group(2)));
    }

    public static String checkName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new InvalidInputException("'" + name + "' is no name: use up to 63 letters, digits, dots, hyphens "
                + "and underscores");
        }
        return name;
    }

    /** Returns the node's name in the algorithm and on the wire. */
    public String text() {
        return name + "@" + HexFormat.of().toHexDigits(sidPrefix);
    }

    public Locator locator() {
        return new Locator(new Prefix(Prefix.addressOf(ByteBuffer.allocate(16).putLong(sidPrefix).array()), Long.SIZE));
    }

    @Override
    public String toString() {
        return name + " (" + locator() + ")";
    }
}
