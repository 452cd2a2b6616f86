/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import static org.wayline.engine.Fixtures.FROM;
import static org.wayline.engine.Fixtures.TO;
import static org.wayline.engine.Fixtures.link;
import static org.wayline.engine.Fixtures.sum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.request.Objective;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.Fixtures;

/** Tries every segment list that visits no waypoint twice, and every ECMP branch of each segment. */
final class SrOracle {
    static final Comparator<SrPath> BEST_FIRST = Comparator.comparingLong(SrPath::cost)
        .thenComparingInt(path -> path.segments().size()).thenComparingLong(SrPath::delayMicros)
        .thenComparingLong(path -> path.segments().stream().filter(Segment.OverLink.class::isInstance).count());

    private final Map<String, List<Step>> steps = new HashMap<>();
    private final List<SrPath> lists = new ArrayList<>();

    SrOracle(Network network, Objective objective) {
        for (var from : network.nodes()) {
            steps.put(from.id(), branches(network, from.id()).entrySet().stream()
                .map(entry -> Step.over(entry.getKey(), objective, entry.getValue())).toList());
        }
        walk(FROM, new SrPath(List.of(), 0, 0), new HashSet<>());
    }

    /** Returns the segments that lead away from a node, each with its branches. */
    static Map<Segment, List<List<Link>>> branches(Network network, String from) {
        var leaving = new LinkedHashMap<Segment, List<List<Link>>>();
        for (var to : network.nodes()) {
            var paths = Fixtures.paths(network, from, to.id());
            long distance = paths.stream().mapToLong(path -> sum(path, Objective.IGP)).min().orElse(0);
            if (distance > 0) {
                leaving.put(new Segment.ToNode(to.id()),
                    paths.stream().filter(path -> sum(path, Objective.IGP) == distance).toList());
            }
        }
        network.links().stream()
            .filter(link -> link.up() && link.source().equals(from) && !link.destination().equals(from))
            .forEach(link -> leaving.put(new Segment.OverLink(link.id()), List.of(List.of(link))));
        return leaving;
    }

    List<SrPath> lists(long maxDelayMicros, long maxSids) {
        return lists.stream()
            .filter(path -> path.delayMicros() <= maxDelayMicros && path.segments().size() <= maxSids).toList();
    }

    private void walk(String at, SrPath soFar, Set<String> visited) {
        if (at.equals(TO)) {
            lists.add(soFar);
        } else if (visited.add(at)) {
            for (var step : steps.get(at)) {
                walk(step.to(), new SrPath(Stream.concat(soFar.segments().stream(), Stream.of(step.segment())).toList(),
                    soFar.cost() + step.cost(), soFar.delayMicros() + step.delay()), visited);
            }
            visited.remove(at);
        }
    }

    private record Step(Segment segment, String to, long cost, long delay) {
        static Step over(Segment segment, Objective objective, List<List<Link>> branches) {
            return new Step(segment, branches.getFirst().getLast().destination(), worst(branches, objective),
                worst(branches, Objective.DELAY));
        }

        private static long worst(List<List<Link>> branches, Objective objective) {
            return branches.stream().mapToLong(path -> sum(path, objective)).max().orElseThrow();
        }
    }
}
