/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayline.api.request.ChainRequest;
import org.wayline.api.result.ChainPath;

/** The legs of a chain, collected from the source on. The return walk grows from its end. */
final class Draft {
    private final List<ChainPath.Leg> forward = new ArrayList<>();
    private final List<ChainPath.Leg> back = new ArrayList<>();
    private final ChainRequest request;

    Draft(ChainRequest request) {
        this.request = request;
    }

    /** Adds the links to the next stop, and those from it, which only a symmetric chain uses. */
    void add(Stop stop, List<String> there, List<String> home) {
        if (request.symmetric()) {
            back.addFirst(new ChainPath.Leg(home,
                forward.isEmpty() ? Optional.empty() : forward.getLast().instance()));
        }
        forward.add(new ChainPath.Leg(there, stop.instance()));
    }

    ChainPath path(ChainScene scene) {
        return ChainPaths.measure(scene, request, forward, back);
    }
}
