/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.wayline.api.Units;
import org.wayline.api.request.Objective;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Route;

/** Routes on one graph, and their weights. */
record Split(List<Route> routes, List<Integer> weights) {
    static Split of(Route route) {
        return new Split(List.of(route), List.of(WeightedPath.TOTAL_WEIGHT));
    }

    /** Takes paths whose links the graph has. */
    static Split of(Graph graph, List<WeightedPath> paths) {
        return new Split(paths.stream()
            .map(path -> Route.over(graph, path.path().links().stream().map(graph.network()::linkIndex).toList()))
            .toList(), paths.stream().map(WeightedPath::weight).toList());
    }

    void forEach(ObjIntConsumer<Route> action) {
        for (int i = 0; i < routes.size(); i++) {
            action.accept(routes.get(i), weights.get(i));
        }
    }

    /** Returns the weight that crosses a link. */
    int on(int link) {
        return IntStream.range(0, routes.size()).filter(i -> routes.get(i).links().anyMatch(own -> own == link))
            .map(weights::get).sum();
    }

    /** Returns this split with some weight taken from one of its routes, and given to any other. */
    Split shift(int from, Route to, int weight) {
        var shifted = new LinkedHashMap<Route, Integer>();
        forEach(shifted::put);
        shifted.merge(routes.get(from), -weight, Integer::sum);
        shifted.merge(to, weight, Integer::sum);
        shifted.values().remove(0);
        return new Split(List.copyOf(shifted.keySet()), List.copyOf(shifted.values()));
    }

    /** Returns the paths, the heaviest first. */
    List<WeightedPath> toPaths() {
        return IntStream.range(0, routes.size())
            .mapToObj(i -> new WeightedPath(routes.get(i).toPath(Objective.IGP), weights.get(i)))
            .sorted(Comparator.comparingInt(WeightedPath::weight).reversed()).toList();
    }

    String describe() {
        return Units.delay(routes.stream().mapToLong(Route::delayMicros).max().orElseThrow()) + " of delay and "
            + Units.loss(routes.stream().mapToLong(Route::lossPpm).max().orElseThrow()) + " loss";
    }
}
