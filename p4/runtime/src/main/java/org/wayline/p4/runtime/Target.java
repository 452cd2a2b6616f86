/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.runtime;

import java.util.Optional;
import java.util.regex.Pattern;
import org.wayline.api.InvalidInputException;

/**
 * Where a switch is.
 *
 * @param host the name or address of its P4Runtime server
 * @param port that server's TCP port
 * @param deviceId its number at that server
 * @param tls how to secure the session, or nothing for plain text
 */
public record Target(String host, int port, long deviceId, Optional<Tls> tls) {
    private static final Pattern ADDRESS = Pattern.compile("(?:\\[([\\p{XDigit}:.]+)]|([\\w.-]+)):(\\d{1,5})");

    public Target {
        InvalidInputException.checkRange("the port of " + host, port, 1, 65_535);
    }

    /** Reads {@code HOST:PORT} or {@code [IPV6]:PORT}. */
    public static Target parse(String address, long deviceId, Optional<Tls> tls) {
        var parts = ADDRESS.matcher(address);
        if (!parts.matches()) {
            throw new InvalidInputException("address '" + address + "' is neither HOST:PORT nor [IPV6]:PORT");
        }
        return new Target(parts.group(parts.group(1) == null ? 2 : 1), Integer.parseInt(parts.group(3)), deviceId, tls);
    }

    /** Returns the address as {@link #parse} reads it. */
    public String address() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
