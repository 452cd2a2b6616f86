/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.planning.failure.Failure;
import org.wayline.engine.planning.failure.Failures;

/**
 * What to simulate.
 *
 * @param each the kinds of element to fail, one at a time
 * @param together the elements that fail as one more failure
 * @param change what is done to the network first
 * @param maxFailures how many of the worst failures to keep
 * @param maxIntents how many intents to name for each
 * @param withLoads whether to return every link's load
 */
public record Scenario(Set<Failure.Kind> each, Elements together, PlannedChange change, long maxFailures,
        long maxIntents, boolean withLoads) {
    public Scenario {
        each = Set.copyOf(each);
    }

    List<Failure> failures(Graph graph) {
        return Stream.concat(together.in(graph, "fail-").stream(),
            each.stream().sorted().flatMap(kind -> Failures.each(graph, kind).stream())).toList();
    }
}
