/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.Names;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.joint.Cables;

/**
 * Work that an operator means to do, and growth.
 *
 * @param drained what is taken out of service
 * @param capacityKbps new capacities, by link
 * @param demandFactor what every demand is multiplied by
 * @param plan the job of a plan that is applied
 */
public record PlannedChange(Elements drained, Map<String, Long> capacityKbps, double demandFactor,
        Optional<String> plan) {
    public PlannedChange {
        capacityKbps = Map.copyOf(capacityKbps);
    }

    public boolean isEmpty() {
        return drained.isEmpty() && capacityKbps.isEmpty() && Double.compare(demandFactor, 1) == 0 && plan.isEmpty();
    }

    Network applyTo(Graph graph) {
        var network = drained.in(graph, "drain-").map(out -> out.applyTo(graph.network())).orElse(graph.network());
        var links = new ArrayList<>(network.links());
        capacityKbps.forEach((id, kbps) -> {
            int link = network.linkIndex(id);
            if (link < 0) {
                throw Names.unknown("capacity", id, "link", links.stream().map(Link::id).toList());
            }
            for (int way : List.of(link, Cables.of(graph).wayBack(link))) {
                links.set(way, links.get(way).toBuilder()
                    .capacityKbps(capacityKbps.getOrDefault(links.get(way).id(), kbps)).build());
            }
        });
        return new Network(network.nodes(), links, network.instances());
    }
}
