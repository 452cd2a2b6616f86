/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * Corrects the index that a snapshot of the datastore bears, before a controller starts.
 *
 * <p>Outside a cluster, OpenDaylight Titanium labels a snapshot with the entry that called for it, although later
 * entries may be in it by then, and it discards those from the journal. A start with that gap writes one index twice,
 * and the start after it cannot open the datastore. The last discarded entry is the true label.
 */
record Snapshots(Path home) {
    private static final int HEADER = 56;
    private static final int MAGIC = 0xE34C80B7;
    private static final int INDEX_AT = 8;
    private static final int TERM_AT = 16;
    private static final int CHECKSUM_AT = 52;

    /** Returns the files that it corrected. Call it only while no controller runs in the home. */
    List<Path> mend() throws IOException {
        List<Path> mended = new ArrayList<>();
        Path shards = home.resolve("state/odl.cluster.server/shards");
        if (Files.isDirectory(shards) && !Membership.exists(home)) {
            for (Path shard : list(shards).stream().filter(Files::isDirectory).toList()) {
                // The name holds the time, in digits of fixed width.
                Optional<Path> newest = list(shard).stream()
                    .filter(file -> shard.relativize(file).toString().matches("snapshot-.*\\.v1"))
                    .max(Comparator.naturalOrder());
                if (newest.isPresent() && relabel(newest.orElseThrow(), new Journal(shard))) {
                    mended.add(newest.orElseThrow());
                }
            }
        }
        return mended;
    }

    private static boolean relabel(Path snapshot, Journal journal) throws IOException {
        Optional<Journal.Pair> discarded = journal.lastDiscarded();
        if (discarded.isEmpty() || Files.size(snapshot) < HEADER) {
            return false;
        }
        Journal.Pair label = discarded.orElseThrow();
        try (RandomAccessFile file = new RandomAccessFile(snapshot.toFile(), "rwd")) {
            ByteBuffer header = ByteBuffer.allocate(HEADER).order(ByteOrder.LITTLE_ENDIAN);
            file.readFully(header.array());
            if (header.getInt(0) != MAGIC || header.getInt(CHECKSUM_AT) != checksum(header)
                    || header.getLong(INDEX_AT) >= label.first()) {
                return false;
            }
            header.putLong(INDEX_AT, label.first()).putLong(TERM_AT, label.second());
            header.putInt(CHECKSUM_AT, checksum(header));
            file.seek(0);
            file.write(header.array());
            return true;
        }
    }

    private static int checksum(ByteBuffer header) {
        CRC32C crc = new CRC32C();
        crc.update(header.array(), Integer.BYTES, CHECKSUM_AT - Integer.BYTES);
        return (int) crc.getValue();
    }

    private static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.toList();
        }
    }
}
