/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.wayline.api.network.LabelRange;
import org.wayline.api.network.Router;

/** What a file states about one node's router ids and SID. A table repeats it on many rows, which must agree. */
final class RouterDraft {
    /** What the number in a SID's column is. */
    enum SidForm { INDEX, LABEL, EITHER }

    private final String node;
    private final Map<List<Object>, Sid> sids = new LinkedHashMap<>();
    private Stated<InetAddress> routerId;
    private Stated<InetAddress> routerIdV6;
    private Stated<List<LabelRange>> srgb;

    private record Stated<T>(T value, Cell cell) {
    }

    private record Sid(SidForm form, int number, Cell cell) {
    }

    RouterDraft(String node) {
        this.node = node;
    }

    /** Takes a router id of either family. */
    void anyRouterId(Cell cell) {
        if (RouterNotation.address("router-id", cell) instanceof Inet6Address) {
            routerIdV6(cell);
        } else {
            routerId(cell);
        }
    }

    void routerId(Cell cell) {
        var address = RouterNotation.address("router-id", cell);
        if (address instanceof Inet6Address) {
            throw cell.error("router-id", "is not an IPv4 address; give it as router-id-v6");
        }
        routerId = agreed("router-id", routerId, address, cell);
    }

    void routerIdV6(Cell cell) {
        var address = RouterNotation.address("router-id-v6", cell);
        if (address instanceof Inet4Address) {
            throw cell.error("router-id-v6", "is not an IPv6 address");
        }
        routerIdV6 = agreed("router-id-v6", routerIdV6, address, cell);
    }

    void srgb(Cell cell) {
        srgb = agreed("srgb", srgb, RouterNotation.srgb(cell), cell);
    }

    void sid(SidForm form, Cell cell) {
        var field = form == SidForm.INDEX ? "sid-index" : "node SID";
        int number = (int) RouterNotation.number(field, cell, 0, LabelRange.MAX_LABEL);
        sids.putIfAbsent(List.of(form, number), new Sid(form, number, cell));
    }

    /** Settles the values. A label becomes an index only here, since the SRGB may stand on a later row. */
    Router build(Warnings warnings) {
        var block = new Router(valueOf(routerId), valueOf(routerIdV6), OptionalInt.empty(),
            valueOf(srgb).orElse(List.of()));
        Stated<Integer> index = null;
        for (var sid : sids.values()) {
            index = agreed("node SID", index, index(sid, block, warnings), sid.cell());
        }
        return index == null ? block
            : new Router(block.routerId(), block.routerIdV6(), OptionalInt.of(index.value()), block.srgb());
    }

    private int index(Sid sid, Router block, Warnings warnings) {
        boolean fitsAsIndex = block.label(sid.number()).isPresent();
        if (sid.form() == SidForm.INDEX) {
            if (!fitsAsIndex) {
                warnings.add("a sid-index lies beyond its node's SRGB; is it a label?", sid.cell());
            }
            return sid.number();
        }
        var asLabel = block.index(sid.number());
        boolean mayBeIndex = fitsAsIndex && sid.form() == SidForm.EITHER;
        if (asLabel.isEmpty() && !mayBeIndex) {
            throw sid.cell().error("node SID", "lies outside the SRGB of " + Errors.quote(node) + ", "
                + (block.srgb().isEmpty() ? Router.USUAL_SRGB : block.srgb()) + "; correct it, or state the SRGB");
        }
        if (asLabel.isPresent() && mayBeIndex) {
            warnings.add("a node SID that could be an index is read as a label", sid.cell());
        }
        return asLabel.orElse(sid.number());
    }

    private <T> Stated<T> agreed(String field, Stated<T> earlier, T value, Cell cell) {
        if (earlier == null) {
            return new Stated<>(value, cell);
        }
        if (!earlier.value().equals(value)) {
            throw cell.error(field, "of " + Errors.quote(node) + " contradicts " + Errors.quote(earlier.cell().text())
                + " on line " + earlier.cell().line());
        }
        return earlier;
    }

    private static <T> Optional<T> valueOf(Stated<T> stated) {
        return Optional.ofNullable(stated).map(Stated::value);
    }
}
