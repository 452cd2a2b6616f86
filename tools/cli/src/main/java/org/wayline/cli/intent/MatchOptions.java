/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wayline.api.Names;
import org.wayline.api.network.Prefix;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.restconf.Entry;
import picocli.CommandLine.Option;

/** The packets to steer into an intent. */
public final class MatchOptions {
    private static final Map<String, Integer> PROTOCOLS =
        Map.of("icmp", 1, "tcp", 6, "udp", 17, "icmpv6", 58, "sctp", 132);

    @Option(names = "--match-source", paramLabel = "PREFIX", description = "Steer packets from here into it.")
    private String source;

    @Option(names = "--match-destination", paramLabel = "PREFIX",
        description = "Steer packets for this prefix into it. Default: those for the hosts at its last node.")
    private String destination;

    @Option(names = "--match-dscp", paramLabel = "N", split = ",", converter = Bounded.Dscp.class,
        description = "Only these code points. A QoS policy takes its classes' instead.")
    private Set<Long> dscp;

    @Option(names = "--match-protocol", paramLabel = "NAME", description = "tcp, udp, sctp, icmp, icmpv6 or a number.")
    private String protocol;

    @Option(names = "--match-source-port", paramLabel = "N", description = "Needs tcp, udp or sctp.")
    private Integer sourcePort;

    @Option(names = "--match-destination-port", paramLabel = "N", description = "Needs tcp, udp or sctp.")
    private Integer destinationPort;

    /** Returns a stored match in words. */
    static String describe(Entry match) {
        return match.members().stream().map(leaf -> leaf + " " + String.join(",", match.texts(leaf)))
            .collect(Collectors.joining(", "));
    }

    public Entry toEntry() {
        var match = Entry.empty().with("source-prefix", prefix(source)).with("destination-prefix", prefix(destination))
            .with("dscp", dscp).with("protocol", protocol == null ? null : protocol("--match-protocol", protocol))
            .with("source-port", sourcePort).with("destination-port", destinationPort);
        return match.members().isEmpty() ? match : Entry.empty().with("match", match);
    }

    /** Returns the number of an IP protocol that is given by name or by number. */
    public static Integer protocol(String field, String protocol) {
        return protocol.matches("\\d{1,3}") ? Integer.valueOf(protocol)
            : Optional.ofNullable(PROTOCOLS.get(protocol.toLowerCase(Locale.ROOT))).orElseThrow(
                () -> Names.unknown(field, protocol, "protocol", new TreeSet<>(PROTOCOLS.keySet())));
    }

    private static String prefix(String text) {
        return text == null ? null : Prefix.parse(text).toString();
    }
}
