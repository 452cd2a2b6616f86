/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.Optional;
import org.wayline.api.Units;
import org.wayline.api.intent.Route;
import org.wayline.api.network.Instance;
import org.wayline.api.request.Objective;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.SrPath;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.traffic.Gain;

/**
 * A route and its values on one snapshot. The loss of a segment list is not computed, and reads 0. A leg of a service
 * chain has the instance where it stops.
 */
public record RatedRoute(Route route, long cost, long delayMicros, long lossPpm, Optional<Instance> stop) {
    public RatedRoute(Route route, long cost, long delayMicros, long lossPpm) {
        this(route, cost, delayMicros, lossPpm, Optional.empty());
    }

    static RatedRoute of(SrPath path) {
        return new RatedRoute(Route.of(path.segments()), path.cost(), path.delayMicros(), 0);
    }

    static RatedRoute of(LinkPath path) {
        return of(Optional.empty(), WeightedPath.TOTAL_WEIGHT, path);
    }

    static RatedRoute of(Optional<TrafficClass> trafficClass, int weight, LinkPath path) {
        return new RatedRoute(new Route(trafficClass, weight, Route.over(path.links())), path.cost(),
            path.delayMicros(), path.lossPpm());
    }

    /** Returns in words how this route beats another, if it does so by enough to move. */
    Optional<String> gainOver(RatedRoute other, Objective objective) {
        return Gain.isReal(other.cost, cost, objective == Objective.DELAY ? Gain.DELAY_MICROS : 1)
            ? Optional.of(compare(objective, other.cost, cost)) : Optional.empty();
    }

    static String compare(Objective objective, long before, long after) {
        return objective == Objective.DELAY
            ? "its path took " + Units.delay(before) + ", and this one takes " + Units.delay(after)
            : "its path cost " + before + ", and this one costs " + after;
    }
}
