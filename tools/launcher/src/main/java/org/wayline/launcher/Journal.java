/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.zip.CRC32;

/**
 * Reads the journal of one shard of OpenDaylight's datastore. It has two series of numbered records, entries and
 * metadata, each in segment files. A record is a length, a CRC-32 and a body.
 */
record Journal(Path shard) {
    private static final int FIRST_NUMBER_AT = 12;
    private static final int RECORDS_AT = 64;
    private static final int RECORD_HEADER = 8;

    /** Returns the index and term of the last entry that was given up for a snapshot, and is no longer replayed. */
    Optional<Pair> lastDiscarded() throws IOException {
        long replayFrom = lastRecord("metadata-v1", number -> true).map(body -> Pair.read(body).first()).orElse(1L);
        // An entry begins with a byte of flags.
        return lastRecord("journal-v1", number -> number == replayFrom - 1).map(body -> Pair.read(body.position(1)));
    }

    private Optional<ByteBuffer> lastRecord(String series, LongPredicate wanted) throws IOException {
        Optional<ByteBuffer> last = Optional.empty();
        long lastNumber = 0;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(shard, series + "-*.log")) {
            for (Path file : files) {
                ByteBuffer segment = map(file);
                long number = segment.remaining() < RECORDS_AT ? 0 : segment.getLong(FIRST_NUMBER_AT);
                segment.position(Math.min(RECORDS_AT, segment.limit()));
                for (Optional<ByteBuffer> body = next(segment); body.isPresent(); body = next(segment), number++) {
                    if (number > lastNumber && wanted.test(number)) {
                        last = body;
                        lastNumber = number;
                    }
                }
            }
        }
        return last;
    }

    /** A segment ends at its first record that is empty or torn. */
    private static Optional<ByteBuffer> next(ByteBuffer segment) {
        if (segment.remaining() < RECORD_HEADER) {
            return Optional.empty();
        }
        int length = segment.getInt();
        final int checksum = segment.getInt();
        if (length < 1 || length > segment.remaining()) {
            return Optional.empty();
        }
        ByteBuffer body = segment.slice(segment.position(), length);
        segment.position(segment.position() + length);
        CRC32 crc = new CRC32();
        crc.update(body.duplicate());
        return (int) crc.getValue() == checksum ? Optional.of(body) : Optional.empty();
    }

    private static ByteBuffer map(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        }
    }

    /** Two numbers, stored behind a byte whose low and high half tell how many bytes each has. */
    record Pair(long first, long second) {
        static Pair read(ByteBuffer bytes) {
            int lengths = bytes.get();
            return new Pair(number(bytes, lengths & 0xF), number(bytes, lengths >> 4 & 0xF));
        }

        private static long number(ByteBuffer bytes, int length) {
            long value = 0;
            for (int i = 0; i < length; i++) {
                value = value << Byte.SIZE | Byte.toUnsignedLong(bytes.get());
            }
            return value;
        }
    }
}
