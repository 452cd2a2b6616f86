/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.Polling;
import org.wayline.lab.system.LabException;
import org.wayline.lab.system.Programs;

/**
 * Shows which functions a packet crosses, and in which order. The packet is a UDP datagram that begins with a magic
 * word. Each function moves the bytes behind that word along by one, and puts its own number first.
 */
public final class Trace {
    public static final int DEFAULT_PORT = 7777;

    private static final byte[] MAGIC = "wl-trace".getBytes(StandardCharsets.US_ASCII);
    private static final int MAGIC_BIT = 64;
    private static final int TRAIL_BIT = MAGIC_BIT + MAGIC.length * Byte.SIZE;
    /** As much as nftables copies at once. */
    private static final int CHUNK_BITS = 128;
    private static final int CHUNKS = 4;
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration FLIGHT = Duration.ofSeconds(1);

    private Trace() {
    }

    /**
     * Sends one datagram from and to a port, so that the same call with the hosts exchanged sends its return traffic.
     * Returns the names of the functions that it crossed, or nothing if it did not arrive within a second.
     */
    public static Optional<List<String>> run(Lab lab, Host from, Host to, int port) {
        if (port < 1 || port > 65_535 || from.name().equals(to.name())) {
            throw new InvalidInputException("a trace needs two different hosts, and a port from 1 to 65535");
        }
        try (var receiver = to.start("sh", "-c", "socat -d -d -u \"$0\" STDOUT | od -An -v -tu1 -w256 -j \"$1\"",
                "UDP4-RECVFROM:" + port, MAGIC.length)) {
            Programs.await("the receiver to listen", PATIENCE,
                () -> receiver.output().contains("receiving on") || !receiver.isRunning());
            if (!receiver.isRunning()) {
                throw new LabException(to + " cannot listen on UDP port " + port + ":\n" + receiver.output());
            }
            try (var sender = from.start("socat", "-u", "STDIN",
                    "UDP4-SENDTO:" + to.ipv4() + ":" + port + ",bind=:" + port)) {
                sender.input(Arrays.copyOf(MAGIC, MAGIC.length + CHUNKS * CHUNK_BITS / Byte.SIZE + 1))
                    .await(PATIENCE).orFail();
            }
            return Polling.until(receiver::isRunning, running -> !running, FLIGHT) ? Optional.empty()
                : Optional.of(names(lab, receiver.await(PATIENCE).orFail()));
        }
    }

    /** Returns the nftables rule by which a function signs. IPv4 lets a datagram go without a checksum. */
    static String signing(int number) {
        var rule = new StringBuilder("ip protocol udp @th," + MAGIC_BIT + "," + MAGIC.length * Byte.SIZE + " 0x"
            + HexFormat.of().formatHex(MAGIC));
        for (int bit = TRAIL_BIT + (CHUNKS - 1) * CHUNK_BITS; bit >= TRAIL_BIT; bit -= CHUNK_BITS) {
            rule.append(" @th,%d,%d set @th,%d,%2$d".formatted(bit + Byte.SIZE, CHUNK_BITS, bit));
        }
        return rule + " @th," + TRAIL_BIT + ",8 set " + number + " @th,48,16 set 0";
    }

    private static List<String> names(Lab lab, String output) {
        var names = lab.functions().all().stream()
            .collect(Collectors.toMap(each -> Integer.toString(each.spec().number()), Appliance::name));
        return output.lines().filter(line -> line.matches("[ \\d]+"))
            .flatMap(line -> Stream.of(line.strip().split(" +")))
            .filter(sign -> !"0".equals(sign)).map(sign -> names.getOrDefault(sign, "?")).toList().reversed();
    }
}
