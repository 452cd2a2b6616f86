/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.List;
import java.util.Optional;
import org.wayline.api.device.Observation;
import org.wayline.api.network.Network;

/**
 * A network as its file or its source gave it, before overrides.
 *
 * @param network the nodes and links
 * @param origin the source that reports it; empty if it was imported
 * @param demandCount how many demands the store holds for it
 * @param warnings what the import assumed
 */
public record Topology(Network network, Optional<String> origin, int demandCount, List<String> warnings) {
    /** The topology of a network whose entry was configured, and never imported or reported. */
    public static final Topology NONE = new Topology(Network.EMPTY, Optional.empty(), 0, List.of());

    public Topology {
        warnings = List.copyOf(warnings);
    }

    static Topology of(Observation observation) {
        return new Topology(observation.network(), Optional.of(observation.source()), 0, List.of());
    }

    boolean isImported() {
        return origin.isEmpty() && !equals(NONE);
    }
}
