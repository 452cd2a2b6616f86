/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The TLVs that end an object. Those that nobody asks for are ignored, and so are repeats (RFC 5440, 7.1). */
final class Tlvs {
    private static final int HEADER_BYTES = 4;

    private final Map<Integer, Bytes> values = new LinkedHashMap<>();

    private Tlvs() {
    }

    static Tlvs read(Bytes bytes) {
        var tlvs = new Tlvs();
        int at = 0;
        while (at < bytes.size()) {
            int length = bytes.u16(at + 2);
            tlvs.values.putIfAbsent(bytes.u16(at), bytes.slice(at + HEADER_BYTES, length));
            at += HEADER_BYTES + padded(length);
        }
        return tlvs;
    }

    static int padded(int length) {
        return length + 3 & ~3;
    }

    Optional<Bytes> get(int type) {
        return Optional.ofNullable(values.get(type));
    }

    /** Appends all but the one of a type. */
    Bytes.Builder appendWithout(int omitted, Bytes.Builder out) {
        values.forEach((type, value) -> {
            if (type != omitted) {
                out.tlv(type, Bytes.builder().bytes(value));
            }
        });
        return out;
    }
}
