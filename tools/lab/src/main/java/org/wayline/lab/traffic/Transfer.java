/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.traffic;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.wayline.lab.Host;
import org.wayline.lab.system.LabException;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Sha256;

/** Sends random bytes over TCP, in segments as large as the hosts' MTU allows, and checks what arrives. */
public final class Transfer {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final AtomicInteger COUNT = new AtomicInteger();

    private Transfer() {
    }

    /** Returns the time that it took, and fails if the transfer stalls or changes a byte. */
    public static Duration run(Host from, Host to, int bytes, int dscp, boolean ipv6) {
        var data = new byte[bytes];
        new SplittableRandom(bytes).nextBytes(data);
        int port = 6000 + COUNT.getAndIncrement() % 1000;
        var target = ipv6 ? "TCP6:[" + to.ipv6() + "]:" + port + ",ipv6-tclass=" : "TCP4:" + to.ipv4() + ":" + port
            + ",ip-tos=";
        try (var server = to.start("sh", "-c", "socat -d -d -u \"$0\" STDOUT | sha256sum",
                (ipv6 ? "TCP6" : "TCP4") + "-LISTEN:" + port + ",reuseaddr")) {
            Programs.await("the receiver to listen", PATIENCE, () -> server.output().contains("listening on"));
            final long start = System.nanoTime();
            try (var client = from.start("timeout", PATIENCE.toSeconds(), "socat", "-u", "STDIN",
                    target + (dscp << 2))) {
                client.input(data).await(PATIENCE).orFail();
            }
            if (!server.await(PATIENCE).orFail().contains(Sha256.of(data))) {
                throw new LabException(to + " did not receive what " + from + " sent:\n" + server.output());
            }
            return Duration.ofNanos(System.nanoTime() - start);
        }
    }
}
