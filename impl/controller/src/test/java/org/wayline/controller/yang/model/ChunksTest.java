/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.BulkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.bulk.Chunk;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.bulk.ChunkBuilder;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;

class ChunksTest {
    private static final Network NETWORK = new Network(List.of(Node.of("Zürich"), Node.of("Bern")), List.of());
    private static final List<Demand> DEMANDS =
        List.of(new Demand("video", "Zürich", "Bern", 4500), new Demand("backup", "Bern", "Zürich", 0));

    @Test
    void aDamagedChunkIsRefusedOrReadsAsBefore() {
        var random = new SplittableRandom(1);
        var chunks = Chunks.of(NETWORK, DEMANDS);
        int refused = 0;
        for (int i = 0; i < 4000; i++) {
            var chunk = chunks.get(i % chunks.size());
            int length = chunk.getBytes().length;
            var bytes = Arrays.copyOf(chunk.getBytes(), random.nextBoolean() ? length : random.nextInt(1, 2 * length));
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
            var bulk = new BulkBuilder().setSlot(Uint8.ZERO)
                .setChunk(Map.of(chunk.key(), new ChunkBuilder(chunk).setBytes(bytes).build())).build();
            try {
                if (chunk.getPart() == Chunk.Part.Network) {
                    assertThat(Chunks.network(bulk)).isEqualTo(NETWORK);
                } else {
                    assertThat(Chunks.demands(bulk)).isEqualTo(DEMANDS);
                }
            } catch (UncheckedIOException e) {
                assertThat(e.getMessage()).startsWith("the stored ");
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(0, 4000);
    }
}
