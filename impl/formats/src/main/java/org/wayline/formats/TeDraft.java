/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.net.InetAddress;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.wayline.api.network.Adjacency;
import org.wayline.api.network.LabelRange;
import org.wayline.api.network.Link;

/** What an entry states about a link's groups, and about the interfaces at its two ends. */
final class TeDraft {
    private final Side near = new Side();
    private final Side far = new Side();
    private long affinity;
    private Set<Long> srlgs = Set.of();
    private String lan;

    /** The interface at one end, and the adjacency SID by which that end sends. */
    static final class Side {
        private OptionalInt sid = OptionalInt.empty();
        private InetAddress address;

        void sid(Cell cell) {
            int label =
                (int) RouterNotation.number("adjacency-sid", cell, LabelRange.LEAST_LABEL, LabelRange.MAX_LABEL);
            if (sid.orElse(label) != label) {
                throw cell.error("adjacency-sid", "contradicts " + sid.orElseThrow() + " on the same row");
            }
            sid = OptionalInt.of(label);
        }

        boolean hasSid() {
            return sid.isPresent();
        }

        void address(String field, Cell cell) {
            address = RouterNotation.address(field, cell);
        }
    }

    Side near() {
        return near;
    }

    Side far() {
        return far;
    }

    void affinity(Cell cell) {
        affinity = Errors.located(cell.line(), () -> RouterNotation.affinity(cell.text()));
    }

    void srlgs(Cell cell) {
        srlgs = RouterNotation.srlgs(cell);
    }

    void lan(Cell cell) {
        lan = Errors.located(cell.line(), () -> new Adjacency(OptionalInt.empty(), Optional.empty(), Optional.empty(),
            Optional.of(cell.text()))).lan().orElseThrow();
    }

    /** Gives the values to the entry's own direction, or to its way back. */
    void copy(Link.Builder link, boolean wayBack) {
        var sender = wayBack ? far : near;
        var receiver = wayBack ? near : far;
        var adjacency = new Adjacency(sender.sid, Optional.ofNullable(sender.address),
            Optional.ofNullable(receiver.address), Optional.ofNullable(lan));
        // Most links have none of this, and a large network should not hold a copy of nothing for each.
        link.affinity(affinity).srlgs(srlgs)
            .adjacency(adjacency.equals(Adjacency.UNKNOWN) ? Adjacency.UNKNOWN : adjacency);
    }
}
