/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.status;

import java.net.InetSocketAddress;
import java.util.regex.Pattern;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Prefix;

/** The addresses of agents, as people write them. */
public final class Addresses {
    private static final Pattern ADDRESS = Pattern.compile("(?:\\[([^]]+)]|([^:]+)):(\\d{1,5})");

    private Addresses() {
    }

    /** Reads {@code IPV4:PORT} or {@code [IPV6]:PORT}. It never asks a name server. */
    public static InetSocketAddress parse(String text) {
        var parts = ADDRESS.matcher(text);
        if (!parts.matches()) {
            throw new InvalidInputException("'" + text + "' is neither IPV4:PORT nor [IPV6]:PORT");
        }
        return new InetSocketAddress(Prefix.parseAddress(parts.group(parts.group(1) == null ? 2 : 1)),
            (int) InvalidInputException.checkRange("the port", Integer.parseInt(parts.group(3)), 1, 65_535));
    }

    public static String format(InetSocketAddress address) {
        String host = address.getAddress().getHostAddress();
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
    }
}
