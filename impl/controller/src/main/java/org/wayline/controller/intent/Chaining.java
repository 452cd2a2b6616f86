/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wayline.api.intent.Route;
import org.wayline.api.request.ChainSettings;
import org.wayline.engine.chain.cdsp.DefaultTables;
import org.wayline.engine.graph.Graph;

/**
 * What the service chains of a network share. Immutable.
 *
 * @param settings the weights of their cost
 * @param tables the default tables of CDSP
 * @param served how many chains each instance serves, by its id; absent for none
 */
public record Chaining(ChainSettings settings, DefaultTables tables, Map<String, Integer> served) {
    public Chaining {
        served = Map.copyOf(served);
    }

    static Chaining unbooked(Graph graph, ChainSettings settings) {
        return new Chaining(settings, DefaultTables.of(graph, settings), Map.of());
    }

    /** Returns this for a later snapshot, with no chain booked. The tables stay if they can. */
    Chaining reopened(Graph graph, ChainSettings later) {
        return new Chaining(later, tables.next(graph, later), Map.of());
    }

    /** Returns this for a later snapshot, with the same chains. */
    Chaining on(Graph graph) {
        return new Chaining(settings, tables.next(graph, settings), served);
    }

    /** Returns this with one chain more, or one fewer, at each instance that some routes pass. */
    Chaining plus(List<Route> routes, int chains) {
        var changed = new HashMap<>(served);
        routes.stream().flatMap(route -> route.instance().stream()).distinct().forEach(instance ->
            changed.merge(instance, chains, (held, more) -> held + more == 0 ? null : held + more));
        return new Chaining(settings, tables, changed);
    }
}
