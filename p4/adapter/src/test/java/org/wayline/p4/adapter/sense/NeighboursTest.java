/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.sense;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.Host;
import org.wayline.api.network.Prefix;
import org.wayline.p4.adapter.device.Channel;
import org.wayline.p4.adapter.device.Device;
import org.wayline.p4.adapter.device.Registration;
import org.wayline.p4.adapter.device.Subnet;
import org.wayline.p4.pipeline.Entries;
import org.wayline.p4.pipeline.Locator;
import org.wayline.p4.pipeline.Mode;
import org.wayline.p4.pipeline.Probe;
import org.wayline.p4.runtime.Change;
import org.wayline.p4.runtime.Target;

class NeighboursTest implements Channel {
    private static final InetAddress HOST = Prefix.parseAddress("2001:db8::7");
    private static final long MAC = 0x020000000007L;
    private static final long SECOND = 1_000_000_000;

    private final List<byte[]> sent = new ArrayList<>();
    private Neighbours neighbours;
    private Pulses pulses;

    @BeforeEach
    void connect() {
        var device = new Device(new Registration("a", "net", new Target("a", 1, 1, Optional.empty()),
            Locator.ofName("a"), Mode.INSERT, Set.of(Subnet.of(Prefix.parse("2001:db8::/64"), 3)), Set.of()), 0);
        device.connected(this, List.of(), 0);
        neighbours = new Neighbours(device);
        pulses = new Pulses(device);
    }

    @Override
    public void write(List<Change> changes) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean send(int port, byte[] frame) {
        return sent.add(frame);
    }

    @Test
    void instanceIsSilentAfterThreeMissesUntilItIsHeardOnItsPort() {
        var places = Set.of(new Pulses.Place(5, HOST));
        for (int i = 0; i < 3; i++) {
            assertThat(pulses.ask(places)).isEmpty();
        }
        pulses.heard(6, Frames.solicitation(HOST, HOST));
        assertThat(pulses.ask(places)).isEqualTo(places);
        pulses.heard(5, Frames.solicitation(HOST, HOST));
        assertThat(pulses.ask(places)).isEmpty();
    }

    @Test
    void solicitsOnceAndDeliversThePacketThatWaited() {
        neighbours.heard(1, packetTo(HOST), 0);
        neighbours.heard(1, packetTo(HOST), 1);
        assertThat(sent).hasSize(1);
        assertThat(HexFormat.of().formatHex(sent.getFirst())).startsWith("3333ff000007");
        assertThat(neighbours.heard(3, advertisement(HOST), 2)).isTrue();
        assertThat(HexFormat.of().formatHex(sent.getLast())).startsWith("020000000007");
        assertThat(neighbours.entries()).containsExactly(Entries.host(HOST, 3, MAC));
    }

    @Test
    void aScanIsRateLimited() {
        for (int i = 2; i < 1000; i++) {
            neighbours.heard(1, packetTo(Prefix.parseAddress("2001:db8::" + i)), i);
        }
        assertThat(sent).hasSize(Neighbours.MOST_SOUGHT);
    }

    @Test
    void believesAnAddressOnlyFromItsOwnSubnet() {
        neighbours.heard(2, advertisement(HOST), 0);
        neighbours.heard(3, advertisement(Prefix.parseAddress("2001:db8::1")), 0);
        neighbours.heard(3, advertisement(Prefix.parseAddress("2001:db9::7")), 0);
        for (int length = 0; length < 78; length++) {
            neighbours.heard(3, Arrays.copyOf(advertisement(HOST), length), 0);
        }
        assertThat(neighbours.hosts()).isEmpty();
    }

    @Test
    void forgetsAHostThatNoLongerAnswers() {
        neighbours.heard(3, advertisement(HOST), 0);
        LongStream.range(0, 303).forEach(second -> neighbours.age(second * SECOND));
        assertThat(neighbours.hosts()).hasSize(1);
        LongStream.range(303, 310).forEach(second -> neighbours.age(second * SECOND));
        assertThat(neighbours.hosts()).isEmpty();
    }

    @Test
    void mutatedPacketInsTeachOnlyHostsOfTheSubnet() {
        var random = new SplittableRandom(1);
        var samples = List.of(advertisement(HOST), packetTo(HOST), Frames.solicitation(HOST, HOST),
            new Probe(1, 2, 3, 4, 5, 6, 7, 8).toFrame());
        pulses.ask(Set.of(new Pulses.Place(3, HOST)));
        for (int i = 0; i < 40_000; i++) {
            var sample = samples.get(i % samples.size());
            var frame = Arrays.copyOf(sample, random.nextBoolean() ? sample.length : random.nextInt(1, 100));
            random.ints(random.nextInt(1, 4), 0, frame.length).forEach(at -> frame[at] = (byte) random.nextInt());
            Probe.decode(frame).ifPresent(probe -> assertThat(probe.linkDelayMicros()).isNotNegative());
            pulses.heard(3, frame);
            neighbours.heard(3, frame, i);
        }
        assertThat(neighbours.entries()).isNotEmpty();
        assertThat(neighbours.hosts()).flatMap(Host::addresses).allMatch(Prefix.parse("2001:db8::/64")::contains);
    }

    private static byte[] packetTo(InetAddress address) {
        return ByteBuffer.allocate(86).putLong(4, MAC).putShort(12, (short) 0x86dd).put(38, address.getAddress())
            .array();
    }

    private static byte[] advertisement(InetAddress address) {
        return ByteBuffer.wrap(packetTo(Prefix.parseAddress("2001:db8::1"))).put(20, (byte) 58).put(21, (byte) 255)
            .put(54, (byte) 136).put(62, address.getAddress()).array();
    }
}
