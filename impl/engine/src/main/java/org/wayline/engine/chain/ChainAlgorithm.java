/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import org.wayline.api.request.ChainRequest;
import org.wayline.api.result.ChainPath;
import org.wayline.api.result.Outcome;

/** A way to choose the walk of a service chain. Implementations are thread-safe, and book nothing. */
public interface ChainAlgorithm {
    /** Returns a walk that meets the request, or why there is none. An unknown end is invalid input. */
    Outcome<ChainPath> compute(ChainScene scene, ChainRequest request);

    /** Tells that a chain was created on a walk. A computation alone teaches an algorithm nothing. */
    default void admitted(ChainScene before, ChainRequest request, ChainPath path) {
    }
}
