/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.compile;

import java.util.Comparator;
import org.wayline.openflow.fabric.Port;

/** One direction of a link, with its ports and its IGP metric. */
public record Hop(Port from, Port to, long metric) {
    static final Comparator<Hop> ORDER =
        Comparator.comparing(Hop::source).thenComparingLong(hop -> hop.from.number());

    public String source() {
        return from.switchId();
    }

    public String destination() {
        return to.switchId();
    }

    Hop reversed() {
        return new Hop(to, from, metric);
    }
}
