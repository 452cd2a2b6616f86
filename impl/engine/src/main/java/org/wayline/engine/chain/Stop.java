/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.request.ChainRequest;
import org.wayline.engine.graph.Graph;

/**
 * A place where a leg of a walk may end.
 *
 * @param node the index of its node
 * @param index the position of its instance in the network, or -1 at an end of the chain
 * @param instance the id of that instance
 */
record Stop(int node, int index, Optional<String> instance) {
    /** Returns the stages of a request: its source, the usable instances of each step, and its destination. */
    static Stop[][] stages(ChainScene scene, ChainRequest request) {
        var graph = scene.graph();
        var functions = request.functions();
        var stages = new Stop[functions.size() + 2][];
        stages[0] = end(graph.requireNode("source", request.source()));
        stages[stages.length - 1] = end(graph.requireNode("destination", request.destination()));
        var working = graph.snapshotTable(Working.class, Stop::working).byFunction();
        for (int step = 0; step < functions.size(); step++) {
            var usable = new ArrayList<Stop>();
            for (var stop : working.getOrDefault(functions.get(step), List.of())) {
                if (!ChainReasons.isFull(scene, graph.network().instances().get(stop.index))) {
                    usable.add(stop);
                }
            }
            stages[step + 1] = usable.toArray(new Stop[0]);
        }
        return stages;
    }

    private static Stop[] end(int node) {
        return new Stop[] {new Stop(node, -1, Optional.empty())};
    }

    private static Working working(Graph graph) {
        var byFunction = new HashMap<String, List<Stop>>();
        var instances = graph.network().instances();
        for (int index = 0; index < instances.size(); index++) {
            var instance = instances.get(index);
            int node = graph.network().nodeIndex(instance.node());
            if (node >= 0 && instance.outage().isEmpty()) {
                byFunction.computeIfAbsent(instance.function(), function -> new ArrayList<>())
                    .add(new Stop(node, index, Optional.of(instance.id())));
            }
        }
        return new Working(byFunction);
    }

    private record Working(Map<String, List<Stop>> byFunction) {
    }
}
