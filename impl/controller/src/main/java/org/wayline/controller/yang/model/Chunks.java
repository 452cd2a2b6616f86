/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.io.ByteStreams;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.Bulk;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.bulk.Chunk;
import org.opendaylight.yang.gen.v1.urn.wayline.store.rev261221.store.stored.network.bulk.ChunkBuilder;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Limit;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Network;
import org.wayline.formats.NetworkFiles;
import org.wayline.formats.WaylineJson;

/** A network and its demands as compressed pieces. The list {@code bulk} of {@code wayline-store} has the format. */
public final class Chunks {
    private static final int DEMANDS_VERSION = 1;
    private static final int CHUNK_BYTES = 64 * 1024;
    /** More than any import makes. Chunks also come from backups, which anyone can write. */
    private static final long MOST_UNPACKED = 4L * Limit.FILE_SIZE.most();

    private Chunks() {
    }

    public static List<Chunk> of(Network network, List<Demand> demands) {
        var chunks = new ArrayList<>(
            pack(Chunk.Part.Network, out -> out.write(WaylineJson.write(network, List.of()).getBytes(UTF_8))));
        chunks.addAll(pack(Chunk.Part.Demands, out -> {
            out.writeInt(DEMANDS_VERSION);
            out.writeInt(demands.size());
            for (var demand : demands) {
                out.writeUTF(demand.id());
                out.writeUTF(demand.source());
                out.writeUTF(demand.destination());
                out.writeLong(demand.bandwidthKbps());
            }
        }));
        return chunks;
    }

    static Network network(Bulk bulk) {
        try (var in = unpack(bulk, Chunk.Part.Network)) {
            return NetworkFiles.readStored(new String(in.readAllBytes(), UTF_8));
        } catch (IOException | InvalidInputException e) {
            throw damaged("topology", e);
        }
    }

    static List<Demand> demands(Bulk bulk) {
        try (var in = unpack(bulk, Chunk.Part.Demands)) {
            int version = in.readInt();
            if (version != DEMANDS_VERSION) {
                throw new IOException("they have format " + version + ", which needs a later Wayline");
            }
            var demands = new ArrayList<Demand>();
            int count = in.readInt();
            Limit.DEMANDS.check(count);
            for (int left = count; left > 0; left--) {
                demands.add(new Demand(in.readUTF(), in.readUTF(), in.readUTF(), in.readLong()));
            }
            // Only at the end of the stream is its checksum compared.
            if (in.read() >= 0) {
                throw new IOException("more follows the last one");
            }
            return demands;
        } catch (IOException | InvalidInputException e) {
            throw damaged("demands", e);
        }
    }

    /** The fault is the store's, so it must not pass for bad input. */
    private static UncheckedIOException damaged(String what, Exception cause) {
        return new UncheckedIOException("the stored " + what + " cannot be read: "
            + requireNonNullElse(cause.getMessage(), "the data ends early"), new IOException(cause));
    }

    private static List<Chunk> pack(Chunk.Part part, Content content) {
        var packed = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(packed)))) {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        var bytes = packed.toByteArray();
        return IntStream.range(0, Math.ceilDiv(bytes.length, CHUNK_BYTES))
            .mapToObj(index -> new ChunkBuilder().setPart(part).setIndex(Uint32.valueOf(index)).setBytes(
                Arrays.copyOfRange(bytes, index * CHUNK_BYTES, Math.min(bytes.length, (index + 1) * CHUNK_BYTES)))
                .build()).toList();
    }

    private static DataInputStream unpack(Bulk bulk, Chunk.Part part) {
        var packed = new ByteArrayOutputStream();
        Values.inOrder(bulk.nonnullChunk(), Chunk::getIndex).filter(chunk -> chunk.getPart() == part)
            .forEach(chunk -> packed.writeBytes(chunk.getBytes()));
        return new DataInputStream(ByteStreams.limit(
            new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray()))),
            MOST_UNPACKED));
    }

    @FunctionalInterface
    private interface Content {
        void writeTo(DataOutputStream out) throws IOException;
    }
}
