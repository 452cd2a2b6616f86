/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import java.util.List;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.QosRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.traffic.Flow;

/**
 * The traffic of one class of a policy, and the paths that it is given.
 *
 * @param request what it asks, for that class alone
 * @param kbps its measured rate
 * @param paths its paths, of which only the links and weights are read
 */
public record Assignment(QosRequest request, long kbps, List<WeightedPath> paths) {
    public Assignment {
        paths = List.copyOf(paths);
    }

    public Assignment on(List<WeightedPath> others) {
        return new Assignment(request, kbps, others);
    }

    /** Tells whether the paths work, and are within the class's bounds. */
    public boolean holds(Graph graph) {
        return QosPaths.verify(graph, request.source(), request.destination(), profile(), paths)
            instanceof Outcome.Found;
    }

    /** Tells whether two put the same weight on each link. */
    public boolean goesAs(Assignment other) {
        return flow().weights().equals(other.flow().weights());
    }

    ClassProfile profile() {
        return request.classes().getFirst();
    }

    Flow flow() {
        return Flow.of(profile().trafficClass(), kbps, paths);
    }
}
