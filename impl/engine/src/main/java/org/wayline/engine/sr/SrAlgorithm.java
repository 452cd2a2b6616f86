/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.List;
import java.util.Optional;
import org.wayline.api.InvalidInputException;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/** A way to choose a segment list. Implementations are thread-safe, and book nothing. */
public interface SrAlgorithm {
    /** Returns the search for the optimal list. */
    static SrAlgorithm exact() {
        return new ExactSr(Effort.USUAL_LABELS);
    }

    /** Returns a list that meets the request, or why there is none. An unknown end or waypoint is invalid input. */
    Outcome<SrPath> compute(Graph graph, Reservations reservations, SrRequest request);

    /** Computes a list on a network whose load is measured. */
    default Outcome<SrPath> compute(Graph graph, Reservations reservations, LinkLoads loads, SrRequest request) {
        return compute(graph, reservations, request);
    }

    /** Returns this algorithm with other settings. One that it does not have is invalid input. */
    default SrAlgorithm with(String settings) {
        throw new InvalidInputException("algorithm: only 'waypoints' and 'bandwidth' take settings");
    }

    /** Returns how this algorithm compares two lists, unless it does so by the request's objective. */
    default Optional<Judge> judge(Graph graph, Reservations reservations, LinkLoads loads) {
        return Optional.empty();
    }

    /** Compares lists by an algorithm's own measure. */
    @FunctionalInterface
    interface Judge {
        /** Returns in words how one valid list beats another, if it does so by enough to move. */
        Optional<String> gain(String headend, List<Segment> present, List<Segment> proposed);
    }
}
