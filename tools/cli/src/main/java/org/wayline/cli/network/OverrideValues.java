/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.util.Set;
import org.wayline.api.network.Link;
import org.wayline.cli.command.Notation;
import org.wayline.cli.restconf.Entry;

/** The leaves of an override that cannot be copied or compared as they are. */
final class OverrideValues {
    private static final String RESERVABLE = "reservable-percent";
    private static final String LOCAL = "local-address";
    private static final String REMOTE = "remote-address";

    private OverrideValues() {
    }

    /** The controller leaves the leaf out where all of the capacity may be booked. */
    static String reservablePercent(Entry link) {
        return link.has(RESERVABLE) ? link.text(RESERVABLE) : Integer.toString(Link.ALL_PERCENT);
    }

    static boolean hasList(Entry values) {
        return values.has("srlg") || values.has("srgb");
    }

    /** Returns a link's values as its reverse has them. */
    static Entry reversed(Entry values) {
        return values.without(LOCAL).without(REMOTE).with(LOCAL, values.has(REMOTE) ? values.text(REMOTE) : null)
            .with(REMOTE, values.has(LOCAL) ? values.text(LOCAL) : null);
    }

    /** Tells whether a node or a link shows the values, however the controller spells or orders them. */
    static boolean inForce(Entry values, Entry shown) {
        return values.members().stream().allMatch(leaf -> switch (leaf) {
            case "affinity" -> values.is(leaf, shown.has(leaf) ? shown.text(leaf) : "0");
            case RESERVABLE -> values.is(leaf, reservablePercent(shown));
            case "srlg" -> Set.copyOf(values.texts(leaf)).equals(Set.copyOf(shown.texts(leaf)));
            case "router-id-v6", LOCAL, REMOTE -> Notation.sameAddress(values.text(leaf), shown.text(leaf));
            default -> values.texts(leaf).equals(shown.texts(leaf));
        });
    }
}
