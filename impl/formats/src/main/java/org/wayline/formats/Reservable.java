/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import org.wayline.api.network.Link;
import org.wayline.api.network.Network;

/** The share of a link's capacity that may be booked. A file states it only where it is not the whole. */
final class Reservable {
    static final String LEAF = "reservable-percent";

    private Reservable() {
    }

    static boolean isStated(Link link) {
        return link.reservablePercent() != Link.ALL_PERCENT;
    }

    static boolean anyIn(Network network) {
        return network.links().stream().anyMatch(Reservable::isStated);
    }
}
