/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.engine.distributed.Message.Probe;
import org.wayline.p4.status.Secret;

@Tag("agent")
class PeeringTest {
    private static final Secret KEY = new Secret(new byte[16]);
    private static final NodeId LEFT = new NodeId("left", 1);
    private static final NodeId RIGHT = new NodeId("right", 2);

    private final SplittableRandom random = new SplittableRandom(1);
    private final Deque<Map.Entry<NodeId, byte[]>> wire = new ArrayDeque<>();
    private final List<byte[]> recordedForRight = new ArrayList<>();
    private final Map<NodeId, Peering> ends = new HashMap<>();
    private long now;

    @BeforeEach
    void meet() {
        start(LEFT, RIGHT);
        start(RIGHT, LEFT);
        assertThat(probe(1)).contains(new Peering.Started(LEFT), new Peering.Started(RIGHT))
            .noneMatch(Peering.Heard.class::isInstance);
        assertThat(probe(2)).containsExactly(new Peering.Heard(LEFT, new Probe(2)));
    }

    @Test
    void overtakenDatagramPassesOnce() {
        ends.get(LEFT).send(RIGHT, new Probe(3));
        byte[] late = wire.remove().getValue();
        probe(4);
        assertThat(ends.get(RIGHT).receive(late, now)).isEqualTo(new Peering.Heard(LEFT, new Probe(3)));
        assertThatThrownBy(() -> ends.get(RIGHT).receive(late, now)).hasMessageContaining("replay");
    }

    @Test
    void replayFailsAfterTheWindowHasMovedOn() {
        byte[] old = recordedForRight.getLast();
        IntStream.range(0, 2000).forEach(this::probe);
        assertThatThrownBy(() -> ends.get(RIGHT).receive(old, now)).hasMessageContaining("replay");
    }

    @Test
    void replayFailsAfterTheReceiverHasRestarted() {
        final List<byte[]> recorded = List.copyOf(recordedForRight);
        start(RIGHT, LEFT);
        recorded.forEach(old -> assertThat(ends.get(RIGHT).receive(old, now)).isEqualTo(new Peering.Handshake()));
        assertThat(probe(3)).contains(new Peering.Started(LEFT));
        recorded.forEach(old -> assertThatThrownBy(() -> ends.get(RIGHT).receive(old, now))
            .hasMessageContaining("replay"));
        assertThat(probe(4)).containsExactly(new Peering.Heard(LEFT, new Probe(4)));
    }

    @Test
    void replayFailsAfterTheSenderHasRestarted() {
        final List<byte[]> recorded = List.copyOf(recordedForRight);
        start(LEFT, RIGHT);
        assertThat(probe(3)).contains(new Peering.Started(LEFT));
        now += 1_000_000;
        recorded.forEach(old -> assertThat(ends.get(RIGHT).receive(old, now)).isEqualTo(new Peering.Handshake()));
        assertThat(probe(4)).contains(new Peering.Heard(LEFT, new Probe(4)))
            .doesNotContain(new Peering.Started(LEFT));
    }

    @Test
    void replaysFromAnOldRunDoNotStarveTheHandshake() {
        final List<byte[]> recorded = List.copyOf(recordedForRight);
        start(LEFT, RIGHT);
        start(RIGHT, LEFT);
        now += 1_000_000;
        recorded.forEach(old -> ends.get(RIGHT).receive(old, now));
        wire.clear();
        // The probe leaves at the very moment of the replays.
        now -= 250_000;
        assertThat(probe(3)).contains(new Peering.Started(LEFT), new Peering.Started(RIGHT));
    }

    @Test
    void reflectedAndMisdirectedDatagramsAreRefused() {
        byte[] sent = recordedForRight.getLast();
        assertThatThrownBy(() -> ends.get(LEFT).receive(sent, now)).hasMessageContaining("no neighbour");
        var third = new NodeId("third", 3);
        start(third, LEFT);
        assertThatThrownBy(() -> ends.get(third).receive(sent, now)).hasMessageContaining("meant for right");
    }

    private void start(NodeId self, NodeId other) {
        ends.put(self, new Peering(self, List.of(other), KEY, random::nextLong,
            (to, bytes) -> wire.add(Map.entry(to, bytes))));
    }

    private List<Peering.Arrival> probe(long mark) {
        now += 250_000;
        ends.get(LEFT).send(RIGHT, new Probe(mark));
        var arrivals = new ArrayList<Peering.Arrival>();
        while (!wire.isEmpty()) {
            var next = wire.remove();
            if (next.getKey().equals(RIGHT)) {
                recordedForRight.add(next.getValue());
            }
            arrivals.add(ends.get(next.getKey()).receive(next.getValue(), now));
        }
        return arrivals;
    }
}
