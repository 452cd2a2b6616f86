/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;

/**
 * One object of a message (RFC 5440, 7.2).
 *
 * @param number its class
 * @param type its type within the class
 * @param mandatory the P flag
 * @param body what follows its header
 */
record PcepObject(int number, int type, boolean mandatory, Bytes body) {
    static PcepObject of(Kind kind, Bytes.Builder body) {
        return new PcepObject(kind.number(), 1, false, body.build());
    }

    /** Returns an object whose type tells the family of its addresses. */
    static PcepObject of(Kind kind, InetAddress family, Bytes.Builder body) {
        return new PcepObject(kind.number(), family instanceof Inet6Address ? 2 : 1, false, body.build());
    }

    static Optional<PcepObject> first(List<PcepObject> objects, Kind kind) {
        return objects.stream().filter(object -> object.is(kind)).findFirst();
    }

    static List<PcepObject> all(List<PcepObject> objects, Kind kind) {
        return objects.stream().filter(object -> object.is(kind)).toList();
    }

    PcepObject required() {
        return new PcepObject(number, type, true, body);
    }

    boolean is(Kind kind) {
        return number == kind.number() && kind.hasType(type);
    }

    /** Returns the length of an address in an object whose type tells the family. */
    int addressBytes() {
        return type == 1 ? 4 : 16;
    }

    Tlvs tlvs(int at) {
        return Tlvs.read(body.from(at));
    }
}
