/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import java.util.List;
import java.util.Optional;
import org.wayline.api.InvalidInputException;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.planning.failure.Failure;
import org.wayline.engine.planning.failure.Failures;

/** Links, nodes and shared-risk link groups that go out of service together. */
public record Elements(List<String> links, List<String> nodes, List<Long> srlgs) {
    public Elements {
        links = List.copyOf(links);
        nodes = List.copyOf(nodes);
        srlgs = List.copyOf(srlgs);
    }

    public boolean isEmpty() {
        return links.isEmpty() && nodes.isEmpty() && srlgs.isEmpty();
    }

    /** Finds them in a network. The prefix turns {@code link} into the name of the field, for errors. */
    Optional<Failure> in(Graph graph, String prefix) {
        try {
            return isEmpty() ? Optional.empty() : Optional.of(Failures.of(graph, links, nodes, srlgs));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(prefix + e.getMessage(), e);
        }
    }
}
