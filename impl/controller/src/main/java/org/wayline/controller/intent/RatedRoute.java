/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.Optional;
import org.wayline.api.intent.Route;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.LinkPath;

/** A route and its values on one snapshot. The loss of a segment list is not computed, and reads 0. */
public record RatedRoute(Route route, long cost, long delayMicros, long lossPpm) {
    static RatedRoute of(Optional<TrafficClass> trafficClass, int weight, LinkPath path) {
        return new RatedRoute(new Route(trafficClass, weight, Route.over(path.links())), path.cost(),
            path.delayMicros(), path.lossPpm());
    }
}
