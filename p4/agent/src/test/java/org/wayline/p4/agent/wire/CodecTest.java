/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.api.InvalidInputException;
import org.wayline.engine.distributed.Message;
import org.wayline.engine.distributed.Message.Advertisement;
import org.wayline.engine.distributed.Plan;
import org.wayline.engine.distributed.Settings;
import org.wayline.engine.distributed.SrNode;
import org.wayline.p4.status.Secret;

@Tag("agent")
class CodecTest {
    private static final Secret KEY = new Secret(new byte[16]);
    private static final NodeId ONE = new NodeId("one", 1L << 63);
    private static final NodeId TWO = new NodeId("two", -2);
    private static final List<Datagram> SAMPLES = Stream.<Datagram.Body>of(new Datagram.Challenge(7),
        new Datagram.Proof(-7), new Datagram.Payload(new Message.Probe(1)), new Datagram.Payload(new Message.Reply(2)),
        new Datagram.Payload(new Advertisement(3, "a", "z", List.of(new Plan(List.of(id("c"), id("d")), 9),
            new Plan(List.of(id("e")), 1_000_000))))).map(body -> new Datagram(ONE, TWO, 5, 6, body)).toList();

    @Test
    void everyKindSurvivesTheWireAndNoFlippedBitDoes() {
        for (Datagram sample : SAMPLES) {
            byte[] bytes = Codec.encode(sample, KEY);
            assertThat(Codec.decode(bytes, KEY)).isEqualTo(sample);
            for (int i = 0; i < bytes.length; i++) {
                byte[] changed = bytes.clone();
                changed[i] ^= 1;
                assertThatThrownBy(() -> Codec.decode(changed, KEY)).hasMessage("it is not signed with our key");
            }
        }
    }

    @Test
    void largeTableWithTheLongestNamesArrivesWholeInSmallDatagrams() {
        var random = new SplittableRandom(1);
        var longest = new NodeId("n".repeat(63), 1);
        List<Plan> plans = IntStream.range(0, 1000).mapToObj(plan -> new Plan(
            IntStream.rangeClosed(0, random.nextInt(7)).mapToObj(hop -> id("%060d.%d".formatted(plan, hop))).toList(),
            plan)).toList();
        var node = new SrNode(ONE.text(), List.of(TWO.text()), Settings.DEFAULT);
        node.receive(TWO.text(), new Message.Reply(0), 0);

        for (Message part : Codec.split(new Advertisement(1, plans)).reversed()) {
            byte[] bytes = Codec.encode(new Datagram(longest, longest, 1, 1, new Datagram.Payload(part)), KEY);
            assertThat(bytes.length + 48).isLessThanOrEqualTo(1280);
            node.receive(TWO.text(), ((Datagram.Payload) Codec.decode(bytes, KEY).body()).message(), 0);
        }
        node.tick(0);
        assertThat(plans).allMatch(plan -> node.offers(plan.destination()).getFirst().plan().delayMicros()
            == plan.delayMicros());
    }

    /** The damage is signed, so it reaches the parser, and what the parser accepts reaches the algorithm. */
    @Test
    void fuzzedDatagramsAreRefusedCleanlyOrAreHarmless() {
        var random = new SplittableRandom(2);
        var node = new SrNode(TWO.text(), List.of(ONE.text()), Settings.DEFAULT);
        int accepted = 0;
        var faults = new HashSet<String>();
        for (int i = 0; i < 30_000; i++) {
            byte[] whole = Codec.encode(SAMPLES.get(Math.min(4, random.nextInt(10))), KEY);
            byte[] content = Arrays.copyOf(whole,
                random.nextInt(8) == 0 ? random.nextInt(1, 2 * whole.length) : whole.length - Secret.TAG_BYTES);
            for (int left = random.nextInt(1, 4); left > 0; left--) {
                content[random.nextInt(content.length)] = (byte) random.nextInt();
            }
            byte[] bytes = Codec.signed(content, KEY);
            Datagram datagram;
            try {
                datagram = Codec.decode(bytes, KEY);
            } catch (InvalidInputException e) {
                faults.add(e.getMessage());
                continue;
            }
            accepted++;
            assertThat(Codec.encode(datagram, KEY)).isEqualTo(bytes);
            if (datagram.body() instanceof Datagram.Payload payload) {
                node.restarted(ONE.text());
                node.receive(ONE.text(), payload.message(), i);
                node.tick(i);
            }
        }
        assertThat(accepted).isGreaterThan(1000);
        assertThat(faults).contains("it is cut short", "it has bytes left over", "its type is unknown");
        assertThatThrownBy(() -> Codec.decode(new byte[0], KEY)).isInstanceOf(InvalidInputException.class);
    }

    private static String id(String name) {
        return new NodeId(name, 0xfc00L << 48).text();
    }
}
