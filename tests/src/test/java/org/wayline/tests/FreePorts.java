/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Finds a {@code WAYLINE_PORT} at which all of an instance's ports are free. */
public final class FreePorts {
    static final int RESTCONF = 8181;
    /** Every port that a controller listens on, before the shift. */
    static final List<Integer> DEFAULTS = List.of(RESTCONF, 8182, 6653, 4189, 2550);

    // Shifted ports stay below 32768, where Linux begins to hand out ports for outgoing connections.
    private static final int FIRST_OFFSET = 10_000;
    private static final int OFFSETS = 14_000;
    // Runs side by side begin their search apart, as a port is not taken until its controller has booted.
    private static final AtomicLong NEXT = new AtomicLong(ProcessHandle.current().pid() * 100);

    private FreePorts() {
    }

    public static int restconfPort() {
        for (int attempt = 0; attempt < OFFSETS; attempt++) {
            int offset = FIRST_OFFSET + Math.floorMod(NEXT.getAndAdd(11), OFFSETS);
            if (DEFAULTS.stream().allMatch(port -> isFree(port + offset))) {
                return RESTCONF + offset;
            }
        }
        throw new IllegalStateException("No free ports on loopback");
    }

    static ServerSocket listen(int port) throws IOException {
        return new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = listen(port)) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }
}
