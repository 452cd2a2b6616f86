/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.planning.Loads;

/** How full the links are. */
record Usage(Graph graph, Reservations fixed, Loads demands) {
    double utilization(int link) {
        return demands.utilization(graph, fixed, link);
    }

    long kbps(int link) {
        return graph.link(link).up() ? fixed.reservedKbps(link) + Math.round(demands.kbps(link)) : 0;
    }

    /** Returns the fullest link, unless none carries anything. */
    Optional<String> worstLink() {
        return demands.worstLink(graph, fixed).stream().filter(link -> utilization(link) > 0)
            .mapToObj(link -> graph.link(link).id()).findAny();
    }

    List<LinkUse> links() {
        return IntStream.range(0, graph.linkCount())
            .mapToObj(link -> new LinkUse(graph.link(link).id(), graph.link(link).up(), kbps(link), utilization(link)))
            .toList();
    }

    double worst() {
        return demands.worstLink(graph, fixed).stream().mapToDouble(this::utilization).findAny().orElse(0);
    }
}
