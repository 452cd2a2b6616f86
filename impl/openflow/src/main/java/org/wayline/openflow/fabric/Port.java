/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.fabric;

import static java.util.Objects.requireNonNull;

/** A port of a switch. */
public record Port(String switchId, long number) {
    public Port {
        requireNonNull(switchId);
    }

    /** Reads OpenDaylight's name of a port, such as {@code openflow:1:2}. A link has the name of its source port. */
    public static Port parse(String id) {
        int colon = id.lastIndexOf(':');
        return new Port(id.substring(0, colon), Long.parseLong(id.substring(colon + 1)));
    }

    public String id() {
        return switchId + ":" + number;
    }
}
