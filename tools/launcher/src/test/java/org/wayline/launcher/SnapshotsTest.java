/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotsTest {
    private static final HexFormat HEX = HexFormat.of();
    /** The start of a snapshot that a controller wrote, with the index 19,999 (4e1f) and the term 4. */
    private static final String WRITTEN = "b7804ce3000000001f4e00000000000004000000000000004000000000000000"
        + "c811000000000000e0b32d6b0000000029584a1f8d8ca2ecffffffff00000000";
    /** The same with the index 20,000, which the controller opened. */
    private static final String MENDED = "b7804ce300000000204e00000000000004000000000000004000000000000000"
        + "c811000000000000e0b32d6b0000000029584a1f5022c9efffffffff00000000";

    @TempDir
    Path home;

    private Path shard;
    private Path snapshot;

    @BeforeEach
    void writeShard() throws IOException {
        shard = Files.createDirectories(home.resolve("state/odl.cluster.server/shards/config"));
        snapshot = Files.write(shard.resolve("snapshot-02.v1"), HEX.parseHex(WRITTEN));
        // The records 19,999 to 20,002 hold the entries 19,998 to 20,001.
        segment("journal-v1-1.log", 19_999, "00124e1e04", "00124e1f04");
        segment("journal-v1-2.log", 20_001, "00124e2004", "00124e2104");
    }

    @Test
    void snapshotGetsTheIndexOfTheLastDiscardedEntryOnce() throws IOException {
        final Path older = Files.write(shard.resolve("snapshot-01.v1"), HEX.parseHex(WRITTEN));
        segment("metadata-v1-9.log", 1, "21014e1f");
        segment("metadata-v1-10.log", 2, "21014e21", "224e224e22");

        assertThat(new Snapshots(home).mend()).containsExactly(snapshot);
        assertThat(snapshot).hasBinaryContent(HEX.parseHex(MENDED));
        assertThat(older).hasBinaryContent(HEX.parseHex(WRITTEN));
        assertThat(new Snapshots(home).mend()).isEmpty();
    }

    @Test
    void snapshotThatLeavesNoGapStays() throws IOException {
        // Replayed from right after the snapshot, from within it, and from the beginning.
        for (String metadata : new String[] {"224e214e22", "224e204e22", "21014e22"}) {
            segment("metadata-v1-1.log", 1, metadata);
            assertUntouched(WRITTEN);
        }
    }

    @Test
    void tornFilesAreNotBelieved() throws IOException {
        Files.createFile(shard.resolve("metadata-v1-2.log"));
        Path metadata = segment("metadata-v1-1.log", 1, "224e214e22", "224e234e22");
        Files.write(metadata, HEX.parseHex(HEX.formatHex(Files.readAllBytes(metadata)).replace("224e23", "224e22")));
        assertUntouched(WRITTEN);

        segment("metadata-v1-1.log", 1, "224e224e22");
        String damaged = WRITTEN.replace("c811", "c812");
        Files.write(snapshot, HEX.parseHex(damaged));
        assertUntouched(damaged);
    }

    private void assertUntouched(String content) throws IOException {
        assertThat(new Snapshots(home).mend()).isEmpty();
        assertThat(snapshot).hasBinaryContent(HEX.parseHex(content));
    }

    private Path segment(String name, long firstNumber, String... records) throws IOException {
        ByteBuffer segment = ByteBuffer.allocate(256).putLong(12, firstNumber).position(64);
        for (String hex : records) {
            byte[] body = HEX.parseHex(hex);
            CRC32 crc = new CRC32();
            crc.update(body);
            segment.putInt(body.length).putInt((int) crc.getValue()).put(body);
        }
        return Files.write(shard.resolve(name), segment.array());
    }
}
