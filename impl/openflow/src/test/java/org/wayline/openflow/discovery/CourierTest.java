/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.wayline.openflow.fabric.Port;

class CourierTest {
    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private final List<List<Event.PacketIn>> batches = new ArrayList<>();

    @Test
    void whatWaitsGoesInOrderInBatchesThatTheClusterTakes() {
        var courier = new Courier(tasks::add, batches::add);
        var packets = LongStream.rangeClosed(1, 400).mapToObj(CourierTest::packet).toList();
        packets.forEach(courier::take);
        assertThat(tasks).hasSize(1);
        tasks.remove().run();

        assertThat(batches.stream().flatMap(List::stream)).containsExactlyElementsOf(packets);
        assertThat(batches).allMatch(batch -> batch.size() * 1500 <= Courier.MOST_BYTES).hasSizeLessThan(10);
    }

    @Test
    void aFloodCrowdsOutOnlyItself() {
        var courier = new Courier(tasks::add, batches::add);
        Collections.nCopies(100_000, packet(1)).forEach(courier::take);
        courier.take(packet(2));
        tasks.remove().run();

        assertThat(batches.stream().flatMap(List::stream)).hasSize(Inbox.MOST_PER_PORT + 1).endsWith(packet(2));
    }

    @Test
    void aFailureCostsWhatWaitedAndNothingLater() {
        var courier = new Courier(tasks::add, batch -> batches.add(batch) && batches.size() > 1);
        LongStream.rangeClosed(1, 400).mapToObj(CourierTest::packet).forEach(courier::take);
        tasks.remove().run();
        courier.take(packet(7));
        tasks.remove().run();

        assertThat(batches).hasSize(2).last().isEqualTo(List.of(packet(7)));
    }

    private static Event.PacketIn packet(long port) {
        return new Event.PacketIn(new Port("openflow:1", port), ByteBuffer.allocate(1500), port);
    }
}
