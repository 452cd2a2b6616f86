/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayline.api.device.Aggregate;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.result.WeightedPath;
import org.wayline.controller.intent.Rehearsal;
import org.wayline.controller.intent.SrIntent;
import org.wayline.controller.intent.Tracked;
import org.wayline.engine.planning.RoutedDemand;

/**
 * A demand, and the intent that carries it.
 *
 * @param demand the traffic
 * @param carrier the intent, or its class; without one the traffic follows the IGP
 */
public record Offer(Demand demand, Optional<Aggregate> carrier) {
    /** Returns the traffic on each of its routes, less what the carrier books: that counts as a reservation. */
    Stream<RoutedDemand> routed(Rehearsal books) {
        var tracked = carrier.flatMap(part -> books.get(part.intent()));
        var routes = tracked.stream().flatMap(held -> held.routes().stream())
            .filter(route -> route.weight() > 0 && route.trafficClass().equals(carrier.orElseThrow().trafficClass()))
            .toList();
        if (routes.isEmpty()) {
            return Stream.of(new RoutedDemand(demand, List.of()));
        }
        long unbooked = Math.max(0, demand.bandwidthKbps() - tracked.orElseThrow().intent().bandwidthKbps());
        return routes.stream().map(route -> new RoutedDemand(
            withRate(unbooked * route.weight() / WeightedPath.TOTAL_WEIGHT).demand, route.segments()));
    }

    Offer withRate(long kbps) {
        return new Offer(new Demand(demand.id(), demand.source(), demand.destination(),
            Math.min(kbps, Link.MAX_KBPS)), carrier);
    }

    Optional<SrIntent> policy(Rehearsal books) {
        return carrier.flatMap(part -> books.get(part.intent())).map(Tracked::intent)
            .filter(SrIntent.class::isInstance).map(SrIntent.class::cast);
    }
}
