/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a member of a cluster listens for the others. */
record Member(String host, int port) {
    private static final Pattern ADDRESS = Pattern.compile("([a-z0-9][a-z0-9.-]*)(?::([0-9]{1,5}))?");

    /** Reads HOST or HOST:PORT, given as this option. */
    static Member parse(String option, String text) throws LaunchException {
        Matcher parts = ADDRESS.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (parts.matches() && !"0.0.0.0".equals(parts.group(1))) {
            int port = parts.group(2) == null ? Listener.CLUSTER.defaultPort : Integer.parseInt(parts.group(2));
            if (port >= 1 && port <= 65_535) {
                return new Member(parts.group(1), port);
            }
        }
        throw new LaunchException(option + " has \"" + text
            + "\". A member is a host name or IPv4 address that the others reach, with :PORT unless that is 2550.");
    }

    InetSocketAddress socket() {
        return new InetSocketAddress(host, port);
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
