/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.openflow.discovery.Simulation.HOST_PORT;
import static org.wayline.openflow.discovery.Simulation.port;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.Host;
import org.wayline.api.network.Prefix;

/** Learning hosts, within bounds. */
class HostsTest {
    private final Simulation lab = DiscoveryTest.triangle(Optional.empty());

    static byte[] arp(long mac, String address) {
        var frame = Frames.begin(60, -1, mac, (short) 0x0806);
        return frame.put(28, Prefix.parseAddress(address).getAddress()).array();
    }

    @BeforeEach
    void settle() {
        lab.connect(1, 2, 3);
        lab.run(3);
    }

    @Test
    void hostIsLearntOnEdgePortsOnlyAndMovesAndLeavesWithItsPort() {
        lab.inject(port(1, HOST_PORT), arp(0xab, "10.0.0.1"));
        lab.inject(port(2, 1), arp(0xab, "10.0.0.1"));
        assertThat(hosts()).containsExactly(new Host("00:00:00:00:00:ab", "openflow:1", "openflow:1:9",
            Set.of(Prefix.parseAddress("10.0.0.1"))));

        lab.inject(port(2, HOST_PORT), arp(0xab, "0.0.0.0"));
        assertThat(hosts()).singleElement().matches(host -> host.port().equals("openflow:2:9"))
            .matches(host -> host.addresses().size() == 1);

        lab.setPort(2, HOST_PORT, false);
        assertThat(hosts()).isEmpty();
    }

    @Test
    void routerDoesNotTakeAnAddressByForwardingFromIt() {
        lab.inject(port(1, HOST_PORT), arp(1, "10.0.0.1"));
        lab.inject(port(2, HOST_PORT), ipv4(2, "10.0.0.1", "10.0.0.1"));
        assertThat(hosts()).extracting(host -> host.addresses().size()).containsExactly(1, 0);

        lab.inject(port(2, HOST_PORT), arp(2, "10.0.0.1"));
        assertThat(hosts()).extracting(host -> host.addresses().size()).containsExactly(0, 1);
    }

    @Test
    void silentReceiverIsAskedForOnce() {
        lab.toHosts.clear();
        lab.inject(port(1, HOST_PORT), ipv4(1, "10.0.0.1", "10.0.0.2"));
        lab.inject(port(1, HOST_PORT), ipv4(1, "10.0.0.1", "10.0.0.2"));
        lab.run(1);
        assertThat(lab.toHosts).map(HexFormat.of()::formatHex).filteredOn(hex -> hex.startsWith("ffff")).hasSize(3)
            .allMatch(hex -> hex.startsWith("08060001080006040001" + "02574c000001" + "0".repeat(20) + "0a000002", 24));
    }

    @Test
    @Tag("faults")
    void floodingHostFillsOnlyItsOwnPort() {
        for (int i = 1; i < 1000; i++) {
            lab.inject(port(1, HOST_PORT), arp(i, "0.0.0.0"));
            lab.inject(port(2, HOST_PORT), arp(5000, "10.0." + i / 250 + "." + i % 250));
        }
        assertThat(hosts()).hasSize(Hosts.MOST_PER_PORT + 1).last()
            .matches(host -> host.addresses().size() == Hosts.MOST_ADDRESSES);
        assertThat(lab.reports.getLast().warnings()).singleElement().asString().contains("openflow:1:9");
    }

    @Test
    @Tag("faults")
    void floodDoesNotCrowdOtherPortsOutOfTheInbox() {
        var inbox = new Inbox();
        var frame = ByteBuffer.wrap(arp(1, "10.0.0.1"));
        IntStream.range(0, 50_000).forEach(i -> inbox.add(new Event.PacketIn(port(1, 1), frame, i)));
        var other = new Event.PacketIn(port(1, 2), frame, 0);
        inbox.add(other);
        assertThat(inbox.drain()).hasSize(Inbox.MOST_PER_PORT + 1).endsWith(other);
        assertThat(inbox.droppedPackets()).isEqualTo(50_000 - Inbox.MOST_PER_PORT);
    }

    private static byte[] ipv4(long mac, String from, String to) {
        return Frames.begin(60, 2, mac, (short) 0x0800).put(26, Prefix.parseAddress(from).getAddress())
            .put(30, Prefix.parseAddress(to).getAddress()).array();
    }

    private List<Host> hosts() {
        lab.run(0.3);
        assertThat(lab.fabric.hosts()).isEqualTo(lab.reports.getLast().hosts());
        return lab.fabric.hosts();
    }
}
