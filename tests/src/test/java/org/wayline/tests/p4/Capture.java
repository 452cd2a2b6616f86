/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.p4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.NetworkView.eventually;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.lab.Host;
import org.wayline.lab.p4.Fabric;
import org.wayline.lab.system.Job;
import org.wayline.lab.system.Programs;

/** The IPv6 frames that the switches send on any of their ports, as tshark decodes them. */
final class Capture implements AutoCloseable {
    private static final List<String> FIELDS = List.of("sll.ifindex", "ipv6.plen", "ipv6.src", "ipv6.dst",
        "ipv6.routing.segleft", "ipv6.routing.srh.addr", "icmpv6.type", "tcp.len", "icmpv6.checksum.status",
        "tcp.checksum.status", "_ws.expert.severity", "_ws.expert.message", "frame.protocols");
    /** The packet type 4 is outgoing. As a capture filter, that would lose each port's first frames. */
    private static final String PIPE = "dumpcap -q -i any -y LINUX_SLL2 -f ip6 -w - | tshark -l -n -r -"
        + " -Y sll.pkttype==4 -d tcp.port==1-65535,data -o tcp.check_checksum:true"
        + " -o tcp.analyze_sequence_numbers:false -T fields -e " + String.join(" -e ", FIELDS);
    private static final int SEVERITY_WARNING = 0x600000;
    private static final int IPV6_HEADER_BYTES = 40;

    private final Map<String, String> places = new HashMap<>();
    private final Job job;

    Capture(Fabric fabric) {
        var indexes = Programs.run(fabric.command("ip", "-o", "link")).lines().map(line -> line.split("[:@] ?"))
            .collect(Collectors.toMap(words -> words[1], words -> words[0]));
        fabric.wiring().links().forEach(link -> places.put(indexes.get(link.source().device()), link.id()));
        fabric.wiring().hosts().forEach(host -> places.put(indexes.get(host.port().device()), host.name()));
        job = new Job(fabric.command("sh", "-c", PIPE));
        eventually(() -> assertThat(job.output()).contains("File: "));
    }

    /** Returns the frames so far. */
    List<Frame> frames() {
        var output = job.output();
        return output.substring(0, output.lastIndexOf('\n') + 1).lines().map(line -> List.of(line.split("\t", -1)))
            .filter(values -> places.containsKey(values.getFirst()))
            .map(values -> new Frame(places.get(values.getFirst()), values)).toList();
    }

    @Override
    public void close() {
        job.close();
    }

    /** A frame, and the link or the host that it was sent to. */
    record Frame(String place, List<String> values) {
        String field(String name) {
            return values.get(FIELDS.indexOf(name));
        }

        List<String> all(String name) {
            return Stream.of(field(name).split(",")).filter(value -> !value.isEmpty()).toList();
        }

        int packetBytes() {
            return IPV6_HEADER_BYTES + Integer.parseInt(all("ipv6.plen").getFirst());
        }

        boolean isFrom(Host host) {
            return all("ipv6.src").contains(host.ipv6());
        }

        /** Returns its place, its outermost destination, and the segments left if it has an SRH. */
        String hop() {
            return (place + " " + all("ipv6.dst").getFirst() + " " + field("ipv6.routing.segleft")).strip();
        }

        /** Tells whether tshark has no warning, and finds the checksum right for the final destination. */
        boolean isSound() {
            return all("_ws.expert.severity").stream().allMatch(level -> Integer.parseInt(level) < SEVERITY_WARNING)
                && "1".equals(field("icmpv6.checksum.status") + field("tcp.checksum.status"));
        }
    }
}
