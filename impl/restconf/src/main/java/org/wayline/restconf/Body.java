/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wayline.api.Limit;

/** A request's body in memory. It is held in blocks, since one array would be copied as it grows. */
final class Body {
    private static final int BLOCK_BYTES = 64 << 10;

    private final List<byte[]> blocks = new ArrayList<>();
    private long size;

    /**
     * Reads a stream to its end, or until it is refused.
     *
     * @param declared the length that the client gave, or -1 if the body comes in chunks
     */
    Optional<Refusal> read(InputStream in, long declared, Room.Share share) throws IOException {
        while (true) {
            long known = Math.max(declared, size);
            if (known > Limit.REQUEST_SIZE.most()) {
                return Optional.of(Refusal.tooBig(Limit.REQUEST_SIZE.refusal()));
            }
            if (!share.resize(known)) {
                return Optional.of(Refusal.busy(
                    "the limit of " + (Limit.REQUEST_SIZE.most() >> 20) + " MiB of requests at once is exceeded"));
            }
            var block = in.readNBytes(BLOCK_BYTES);
            if (block.length == 0) {
                return Optional.empty();
            }
            blocks.add(block);
            size += block.length;
        }
    }

    long size() {
        return size;
    }

    InputStream open() {
        return new SequenceInputStream(
            Collections.enumeration(blocks.stream().map(ByteArrayInputStream::new).toList()));
    }

    Reader text() {
        return new InputStreamReader(open(), UTF_8);
    }
}
