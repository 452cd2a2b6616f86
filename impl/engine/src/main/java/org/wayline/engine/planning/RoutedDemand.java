/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning;

import java.util.List;
import org.wayline.api.network.Demand;
import org.wayline.api.result.Segment;

/** A demand and its segment list. Without segments it follows the IGP. */
public record RoutedDemand(Demand demand, List<Segment> segments) {
    public RoutedDemand {
        segments = List.copyOf(segments);
    }
}
