/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.util.List;
import java.util.Optional;
import org.wayline.api.device.ChainWay;
import org.wayline.api.device.Deployment;

/**
 * What one headend does for an intent. A symmetric chain has two parts, and every other intent one.
 *
 * @param key what it is known by at its headend
 * @param deployment the intent's, turned round for a chain's way back
 */
record Part(String key, Deployment deployment) {
    static List<Part> of(Deployment whole) {
        var forward = new Part(SymbolicNames.key(whole.id()), whole);
        return whole.chain().filter(ChainWay::symmetric).map(chain -> List.of(forward,
            new Part(SymbolicNames.backKey(whole.id()), new Deployment(whole.id(), whole.destination(), whole.source(),
                List.of(), whole.bandwidthKbps(), whole.color(), whole.match(), whole.dscp(), whole.priorities(),
                Optional.of(new ChainWay(chain.back(), List.of(), false)))))).orElse(List.of(forward));
    }

    Place place() {
        return new Place(deployment.source(), key);
    }

    /** A part's headend, and its key there. */
    record Place(String node, String key) {
    }
}
