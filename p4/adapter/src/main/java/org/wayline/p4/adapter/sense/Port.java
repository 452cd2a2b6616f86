/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.sense;

import java.util.Comparator;

/** A port of a switch. */
public record Port(String node, int number) {
    static final Comparator<Port> ORDER = Comparator.comparing(Port::node).thenComparingInt(Port::number);

    /** Returns the id of the link from here to a switch. */
    public String linkTo(String peer) {
        return node + "-" + peer + "@" + number;
    }
}
