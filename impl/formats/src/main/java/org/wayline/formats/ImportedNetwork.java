/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Network;

/** What a file held, with one warning for each kind of value that had to be assumed. */
public record ImportedNetwork(Network network, List<Demand> demands, List<String> warnings) {
    public ImportedNetwork {
        requireNonNull(network);
        demands = List.copyOf(demands);
        warnings = List.copyOf(warnings);
    }
}
