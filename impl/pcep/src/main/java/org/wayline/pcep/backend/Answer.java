/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

import java.util.List;

/** The reply to a {@link Question}. */
public sealed interface Answer {
    /** A path, with the value of the objective and its delay. */
    record Found(List<Hop> route, long cost, long delayMicros) implements Answer {
        public Found {
            route = List.copyOf(route);
        }
    }

    /** There is none. The flags are those of the NO-PATH-VECTOR TLV. */
    record NoPath(boolean unknownSource, boolean unknownDestination) implements Answer {
    }
}
