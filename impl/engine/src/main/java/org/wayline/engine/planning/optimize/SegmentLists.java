/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wayline.api.result.Segment;
import org.wayline.engine.planning.RoutedDemand;

/** Translates between the caller's segment lists and ways. */
final class SegmentLists {
    private SegmentLists() {
    }

    /** Returns the policies in force that still work and meet the goal, however many they are. */
    static List<Way> inForce(Problem problem, Footprints footprints, List<RoutedDemand> demands) {
        var ways = new ArrayList<Way>();
        for (int demand = 0; demand < problem.demands.count(); demand++) {
            var segments = demands.get(problem.demands.places[demand]).segments();
            var numbers = segments.isEmpty() ? Way.NO_SEGMENTS : read(problem, demand, segments);
            if (numbers.length > 0) {
                var way = footprints.along(demand, numbers);
                if (way.isPolicy() && problem.allows(way, footprints.igp(demand))) {
                    ways.add(way);
                }
            }
        }
        return ways;
    }

    static List<Optimized.Policy> write(Problem problem, Footprints footprints, List<RoutedDemand> demands, Plan plan) {
        var graph = problem.graph;
        var places = problem.demands.places;
        return plan.policies().stream().sorted(Comparator.comparingInt(way -> places[way.demand])).map(way -> {
            var segments = Arrays.stream(way.segments).<Segment>mapToObj(segment -> segment < 0
                ? new Segment.OverLink(graph.link(~segment).id()) : new Segment.ToNode(graph.node(segment).id()));
            return new Optimized.Policy(new RoutedDemand(demands.get(places[way.demand]).demand(), segments.toList()),
                way.footprint.delayMicros, footprints.igp(way.demand).footprint.delayMicros);
        }).toList();
    }

    /** Returns no segments for a list that does not lead to the demand's destination. */
    private static int[] read(Problem problem, int demand, List<Segment> segments) {
        var network = problem.graph.network();
        var numbers = IntStream.builder();
        int at = problem.demands.sources[demand];
        for (var segment : segments) {
            var leaving = Arrays.stream(problem.graph.outgoing(at));
            var number = switch (segment) {
                case Segment.ToNode to -> IntStream.of(network.nodeIndex(to.node())).filter(node -> node >= 0).min();
                case Segment.OverLink over ->
                    leaving.filter(link -> link == network.linkIndex(over.link())).map(link -> ~link).min();
            };
            if (number.isEmpty() || !problem.canFollow(at, number.orElseThrow())) {
                return Way.NO_SEGMENTS;
            }
            numbers.add(number.orElseThrow());
            at = problem.end(number.orElseThrow());
        }
        return at == problem.demands.targets[demand] ? numbers.build().toArray() : Way.NO_SEGMENTS;
    }
}
