/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.wayline.api.request.Objective;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;

/** A loop-free path over the working links of one graph. */
public final class Route {
    private final Graph graph;
    private final int[] links;
    private final long delayMicros;
    private final long lossPpm;

    Route(Graph graph, int[] links) {
        this.graph = graph;
        this.links = links;
        long delay = 0;
        long loss = 0;
        for (int link : links) {
            delay += graph.link(link).delayMicros();
            loss += Loss.weight(graph.link(link).lossPpm());
        }
        delayMicros = delay;
        lossPpm = Loss.ppm(loss);
    }

    /** Returns the route over links that are known to form a loop-free path. */
    public static Route over(Graph graph, List<Integer> links) {
        return new Route(graph, links.stream().mapToInt(Integer::intValue).toArray());
    }

    /** Follows link ids, which may stem from an earlier snapshot, and says where they no longer lead. */
    public static Outcome<Route> trace(Graph graph, String source, String destination, List<String> linkIds) {
        var visited = new HashSet<>(Set.of(source));
        var at = source;
        for (var id : linkIds) {
            var fault = Reasons.cannotCross(graph, at, id);
            if (fault.isPresent()) {
                return Reasons.broken(fault.orElseThrow());
            }
            at = graph.network().link(id).orElseThrow().destination();
            if (!visited.add(at)) {
                return Reasons.broken("the path returns to '" + at + "'");
            }
        }
        return at.equals(destination)
            ? new Outcome.Found<>(new Route(graph, linkIds.stream().mapToInt(graph.network()::linkIndex).toArray()))
            : Reasons.wrongEnd(at, destination);
    }

    public IntStream links() {
        return Arrays.stream(links);
    }

    public List<String> linkIds() {
        return links().mapToObj(link -> graph.link(link).id()).toList();
    }

    public int hops() {
        return links.length;
    }

    public long delayMicros() {
        return delayMicros;
    }

    public long lossPpm() {
        return lossPpm;
    }

    /** Returns the first of the links that have the least bandwidth free. */
    public int bottleneck(Reservations reservations) {
        return links().reduce((least, link) -> reservations.freeKbps(link) < reservations.freeKbps(least) ? link
            : least).orElseThrow();
    }

    public long sum(Measure measure) {
        var weights = measure.weights(graph);
        long sum = 0;
        for (int link : links) {
            sum += weights[link];
        }
        return sum;
    }

    public LinkPath toPath(Objective objective) {
        return toPath(objective, true);
    }

    public LinkPath toPath(Objective objective, boolean proven) {
        return new LinkPath(linkIds(), sum(Measure.of(objective)), delayMicros, lossPpm, proven);
    }
}
