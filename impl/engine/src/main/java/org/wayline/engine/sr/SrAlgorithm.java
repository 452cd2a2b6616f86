/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.Map;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.SrPath;
import org.wayline.engine.Catalog;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/** A way to choose a segment list. Implementations are thread-safe, and book nothing. */
public interface SrAlgorithm {
    Catalog<SrAlgorithm> CATALOG = new Catalog<>("exact", Map.of("exact", new ExactSr(Effort.USUAL_LABELS)));

    /** Returns a list that meets the request, or why there is none. An unknown end or waypoint is invalid input. */
    Outcome<SrPath> compute(Graph graph, Reservations reservations, SrRequest request);
}
