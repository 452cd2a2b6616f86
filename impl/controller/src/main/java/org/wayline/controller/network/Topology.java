/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.List;
import org.wayline.api.network.Network;

/** A network as its file gave it, before overrides. The demands themselves stay in the store until needed. */
public record Topology(Network network, int demandCount, List<String> warnings) {
    /** The topology of a network whose entry was configured, and never imported. */
    public static final Topology NONE = new Topology(Network.EMPTY, 0, List.of());

    public Topology {
        warnings = List.copyOf(warnings);
    }
}
