/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Prefix;
import org.wayline.openflow.fabric.Port;

class FramesTest {
    @Test
    void noMutatedFrameBreaksAReaderOrPassesForAnotherProbe() {
        var random = new SplittableRandom(1);
        var codec = new ProbeCodec();
        var sent = new ProbeCodec.Probe(Port.parse("openflow:1:2"), 42);
        var arp = HostsTest.arp(7, "10.0.0.1");
        var tagged = ByteBuffer.allocate(arp.length + 4).put(arp, 0, 12).putInt(0x8100_0005)
            .put(arp, 12, arp.length - 12).array();
        var ipv4 = ByteBuffer.wrap(arp.clone()).putShort(12, (short) 0x0800).array();
        var ipv6 = ByteBuffer.wrap(Frames.solicitation(Prefix.parseAddress("2001:db8::1"))).put(11, (byte) 7).array();
        var samples = List.of(codec.write(sent.source(), 7, sent.sentAt(), 0), arp, tagged, ipv4, ipv6);
        var verdicts = new HashSet<ProbeCodec.Content>();
        for (int i = 0; i < 50_000; i++) {
            var sample = samples.get(i % samples.size());
            var bytes = Arrays.copyOf(sample, random.nextBoolean() ? sample.length : random.nextInt(1, 100));
            random.ints(random.nextInt(1, 4), 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
            var frame = ByteBuffer.wrap(bytes);
            if (Frames.isLldp(frame)) {
                verdicts.add(codec.read(frame));
            }
            Frames.sighting(frame).ifPresent(seen -> assertThat(seen.mac()).hasSize(17));
            Frames.arpReply(frame, address -> Optional.of("02:00:00:00:00:01"))
                .ifPresent(reply -> assertThat(reply).hasSize(60));
        }
        assertThat(verdicts).containsExactlyInAnyOrder(sent, ProbeCodec.Other.FORGED, ProbeCodec.Other.FOREIGN);
    }
}
