/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.util.Set;
import org.wayline.api.network.Grade;
import org.wayline.api.network.Link;
import org.wayline.cli.command.Notation;
import org.wayline.cli.restconf.Entry;

/** The leaves of an override that cannot be copied or compared as they are. */
final class OverrideValues {
    private static final Entry USUAL = Entry.empty().with("affinity", 0).with("reservable-percent", Link.ALL_PERCENT)
        .with("price", 0).with("availability-ppm", Grade.PERFECT_PPM).with("reliability-ppm", Grade.PERFECT_PPM);
    private static final String LOCAL = "local-address";
    private static final String REMOTE = "remote-address";

    private OverrideValues() {
    }

    /** Returns a link with the leaves that the controller leaves out where they have their usual value. */
    static Entry complete(Entry link) {
        return USUAL.withAll(link);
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
            case "srlg" -> Set.copyOf(values.texts(leaf)).equals(Set.copyOf(shown.texts(leaf)));
            case "router-id-v6", LOCAL, REMOTE -> Notation.sameAddress(values.text(leaf), shown.text(leaf));
            default -> values.texts(leaf).equals(complete(shown).texts(leaf));
        });
    }
}
