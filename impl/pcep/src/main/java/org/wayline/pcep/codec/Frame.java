/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.wayline.api.InvalidInputException;

/** A message as its type and its objects (RFC 5440, 6.1). */
record Frame(int type, List<PcepObject> objects) {
    static final int OPEN = 1;
    static final int KEEPALIVE = 2;
    static final int REQUEST = 3;
    static final int REPLY = 4;
    static final int NOTIFICATION = 5;
    static final int ERROR = 6;
    static final int CLOSE = 7;
    static final int REPORT = 10;
    static final int UPDATE = 11;
    static final int INITIATE = 12;

    /** Version 1, in the top three bits of a byte. */
    static final int VERSION = 0x20;
    static final int HEADER_BYTES = 4;

    private static final int MAX_BYTES = 0xffff;
    private static final int P_FLAG = 0x02;

    static Frame read(Bytes bytes) {
        var objects = new ArrayList<PcepObject>();
        int at = HEADER_BYTES;
        while (at < bytes.size()) {
            int length = bytes.u16(at + 2);
            if (length < HEADER_BYTES || length % 4 != 0) {
                throw new MalformedException("an object of class " + bytes.u8(at) + " has the length " + length);
            }
            objects.add(new PcepObject(bytes.u8(at), bytes.u8(at + 1) >> 4, bytes.has(at + 1, P_FLAG),
                bytes.slice(at + HEADER_BYTES, length - HEADER_BYTES)));
            at += length;
        }
        return new Frame(bytes.u8(1), objects);
    }

    Bytes write() {
        int length = HEADER_BYTES + objects.stream().mapToInt(object -> HEADER_BYTES + object.body().size()).sum();
        InvalidInputException.checkRange("the length of a PCEP message", length, HEADER_BYTES, MAX_BYTES);
        var out = Bytes.builder().u8(VERSION).u8(type).u16(length);
        for (var object : objects) {
            out.u8(object.number()).u8(object.type() << 4 | (object.mandatory() ? P_FLAG : 0))
                .u16(HEADER_BYTES + object.body().size()).bytes(object.body());
        }
        return out.build();
    }

    /** Cuts the objects into runs. The test sees the object before, and the one that may start a run. */
    List<List<PcepObject>> split(BiPredicate<PcepObject, PcepObject> starts) {
        var runs = new ArrayList<List<PcepObject>>();
        for (int i = 0; i < objects.size(); i++) {
            if (i == 0 || starts.test(objects.get(i - 1), objects.get(i))) {
                runs.add(new ArrayList<>());
            }
            runs.getLast().add(objects.get(i));
        }
        return runs;
    }
}
