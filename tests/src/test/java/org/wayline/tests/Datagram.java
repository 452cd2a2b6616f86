/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.wayline.lab.Host;

/** One UDP datagram between two hosts of a lab. */
public final class Datagram {
    public static final int WHOLE = 100;
    /** More bytes than one packet holds. */
    public static final int FRAGMENTED = 3000;

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private Datagram() {
    }

    /** Sends so many bytes to a port, and tells whether they arrive. The receiver listens for two seconds. */
    public static boolean arrives(Host from, Host to, boolean ipv6, int port, int bytes) {
        var udp = ipv6 ? "UDP6" : "UDP4";
        try (var receiver = to.start("sh", "-c", "timeout 2 socat -d -d -u \"$0\" STDOUT | wc -c",
                udp + "-RECVFROM:" + port)) {
            await().atMost(PATIENCE).pollInterval(Duration.ofMillis(10))
                .until(() -> receiver.output().contains("receiving on") || !receiver.isRunning());
            try (var sender = from.start("socat", "-u", "STDIN",
                    udp + "-SENDTO:" + (ipv6 ? "[" + to.ipv6() + "]" : to.ipv4()) + ":" + port)) {
                sender.input(new byte[bytes]).await(PATIENCE).orFail();
            }
            return receiver.await(PATIENCE).orFail().lines().anyMatch(Integer.toString(bytes)::equals);
        }
    }
}
