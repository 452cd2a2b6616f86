/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayline.api.InvalidInputException;
import org.wayline.pcep.backend.Hop;

/** The subobjects of ERO, RRO, IRO and XRO objects (RFC 3209, 5521 and 8664). */
final class Routes {
    private static final int IPV4 = 1;
    private static final int IPV6 = 2;
    private static final int RSVP_LABEL = 3;
    private static final int DRAFT_SR = 5;
    private static final int SR = 36;
    private static final int LOOSE = 0x80;
    private static final int MPLS = 0x01;
    private static final int NO_SID = 0x04;
    private static final int NO_NAI = 0x08;
    private static final int LABEL_SHIFT = 12;

    private Routes() {
    }

    /**
     * One subobject.
     *
     * @param type its type
     * @param loose its top bit: a loose hop or, in an XRO, an exclusion that is only a wish
     * @param value what follows its header
     */
    record Subobject(int type, boolean loose, Bytes value) {
        boolean isSr() {
            return type == SR || type == DRAFT_SR;
        }

        /** Returns its address, if it is a prefix that holds only one. */
        Optional<InetAddress> host() {
            int length = type == IPV4 ? 4 : 16;
            return (type == IPV4 || type == IPV6) && value.u8(length) == length * Byte.SIZE
                ? Optional.of(value.address(0, length)) : Optional.empty();
        }
    }

    static List<Subobject> subobjects(Bytes bytes) {
        var all = new ArrayList<Subobject>();
        int at = 0;
        while (at < bytes.size()) {
            int length = bytes.u8(at + 1);
            if (length < 4) {
                throw new MalformedException("a hop of a route has the length " + length);
            }
            all.add(new Subobject(bytes.u8(at) & ~LOOSE, bytes.has(at, LOOSE), bytes.slice(at + 2, length - 2)));
            at += length;
        }
        return all;
    }

    /** Returns the hops of a route. The labels that RSVP records between them are not hops. */
    static List<Hop> read(PcepObject route) {
        return subobjects(route.body()).stream().filter(hop -> hop.type() != RSVP_LABEL).map(Routes::hop).toList();
    }

    private static Hop hop(Subobject hop) {
        if (hop.isSr()) {
            return segment(hop);
        }
        if (hop.type() == IPV4 || hop.type() == IPV6) {
            // Routers name an interface by its address and the length of its subnet, too.
            return new Hop.Address(hop.value().address(0, hop.type() == IPV4 ? 4 : 16), hop.loose());
        }
        return new Hop.Other("a hop of type " + hop.type());
    }

    private static Hop segment(Subobject hop) {
        var value = hop.value();
        boolean hasSid = !value.has(1, NO_SID);
        if (hasSid && value.has(1, MPLS)) {
            return new Hop.Label((int) (value.u32(2) >> LABEL_SHIFT));
        }
        int at = hasSid ? 6 : 2;
        return switch (value.has(1, NO_NAI) ? 0 : value.u8(0) >> 4) {
            case 1 -> new Hop.Address(value.address(at, 4), hop.loose());
            case 2 -> new Hop.Address(value.address(at, 16), hop.loose());
            case 3 -> new Hop.Address(value.address(at + 4, 4), hop.loose());
            case 4 -> new Hop.Address(value.address(at + 16, 16), hop.loose());
            default -> new Hop.Other(hasSid ? "SID index " + value.u32(2) : "a segment without a SID");
        };
    }

    static PcepObject write(List<Hop> route) {
        var out = Bytes.builder();
        for (var hop : route) {
            switch (hop) {
                case Hop.Label(int label) -> out.u8(SR).u8(8).u16(NO_NAI | MPLS).u32((long) label << LABEL_SHIFT);
                case Hop.Address(InetAddress address, boolean loose) -> {
                    int length = address.getAddress().length;
                    out.u8((length == 4 ? IPV4 : IPV6) | (loose ? LOOSE : 0)).u8(length + 4).address(address)
                        .u8(length * Byte.SIZE).u8(0);
                }
                case Hop.Other(String words) -> throw new InvalidInputException("a route cannot hold " + words);
            }
        }
        return PcepObject.of(Kind.ERO, out);
    }
}
