/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import java.util.List;
import java.util.Map;
import org.wayline.api.request.QosRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.Catalog;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/** A way to choose the weighted paths of each class. Implementations are thread-safe, and book nothing. */
public interface QosAlgorithm {
    Catalog<QosAlgorithm> CATALOG = new Catalog<>("exact",
        Map.of("exact", new ExactQos(), "aco", new AntColony(), "ecmp", new Ecmp()));

    /**
     * Returns for each class of the request, in the order of {@link TrafficClass}, its paths with the best first, or
     * why it has none. An unknown node is invalid input.
     */
    Map<TrafficClass, Outcome<List<WeightedPath>>> compute(Graph graph, Reservations reservations, QosRequest request);

    /** Returns what the answers depend on, and so what may change them on a live network. */
    Basis basis();

    /** What an algorithm looks at. Each includes the one before. */
    enum Basis {
        /** Working links and IGP metrics. The class's bounds and the request's number of paths do not apply. */
        TOPOLOGY,
        /** The delay and loss of links. */
        MEASUREMENTS,
        /** The traffic on links, and the class's own: a live network asks through {@link Balancer}. */
        TRAFFIC
    }
}
