/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import static org.wayline.engine.Fixtures.FROM;
import static org.wayline.engine.Fixtures.TO;
import static org.wayline.engine.Fixtures.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.request.Objective;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.Scenario;

/** Judges a segment list by writing out each of its branches from end to end, and its shares as exact fractions. */
public final class BranchOracle {
    private final Scenario scenario;
    private final Network network;
    private final Map<String, Map<Segment, List<List<Link>>>> steps = new HashMap<>();

    public BranchOracle(Scenario scenario) {
        this.scenario = scenario;
        network = scenario.network();
        network.nodes().forEach(from -> steps.put(from.id(), SrOracle.branches(network, from.id())));
    }

    /** Returns every list of up to so many segments, those that return to a node or pass the endpoint included. */
    public List<List<Segment>> lists(int maxSids) {
        var lists = new ArrayList<List<Segment>>();
        walk(FROM, List.of(), maxSids, lists);
        return lists;
    }

    public SrPath path(List<Segment> list, Objective objective) {
        var branches = branches(list);
        return new SrPath(list, branches.stream().mapToLong(path -> sum(path, objective)).max().orElseThrow(),
            branches.stream().mapToLong(path -> sum(path, Objective.DELAY)).max().orElseThrow());
    }

    public Map<Constraint, Long> faults(List<Segment> list, int maxSids) {
        var faults = scenario.faults(branches(list), kbps -> load(list, kbps));
        if (list.size() > maxSids) {
            faults.put(Constraint.SIDS, (long) list.size());
        }
        var legs = legs(list);
        if (network.nodes().stream().anyMatch(node -> node.router().sidIndex().isPresent())
                && IntStream.range(0, list.size()).anyMatch(i -> !hasLabel(list.get(i), legs.get(i).getFirst()))) {
            faults.put(Constraint.MISSING_SID, -1L);
        }
        return faults;
    }

    public Map<Link, Long> load(List<Segment> list, long kbps) {
        var load = new HashMap<Link, Long>();
        for (var leg : legs(list)) {
            var nextHops = leg.stream().flatMap(List::stream).distinct()
                .collect(Collectors.groupingBy(Link::source, Collectors.counting()));
            long whole = nextHops.values().stream().reduce(1L, Math::multiplyExact);
            var parts = new HashMap<Link, Long>();
            for (var branch : leg) {
                long part = whole / branch.stream().mapToLong(link -> nextHops.get(link.source()))
                    .reduce(1, Math::multiplyExact);
                branch.forEach(link -> parts.merge(link, part, Long::sum));
            }
            parts.forEach((link, part) -> load.merge(link, Math.ceilDiv(kbps * part, whole), Long::sum));
        }
        return load;
    }

    private boolean hasLabel(Segment segment, List<Link> branch) {
        if (segment instanceof Segment.OverLink) {
            return branch.getFirst().adjacency().sid().isPresent();
        }
        var index = network.node(branch.getLast().destination()).orElseThrow().router().sidIndex();
        return index.isPresent()
            && network.node(branch.getFirst().source()).orElseThrow().router().label(index.orElseThrow()).isPresent();
    }

    private void walk(String at, List<Segment> soFar, int left, List<List<Segment>> lists) {
        if (at.equals(TO)) {
            lists.add(soFar);
        }
        if (left > 0) {
            steps.get(at).forEach((segment, leg) -> walk(end(leg), concat(soFar, List.of(segment)), left - 1, lists));
        }
    }

    private List<List<List<Link>>> legs(List<Segment> list) {
        var legs = new ArrayList<List<List<Link>>>();
        list.forEach(segment -> legs.add(steps.get(legs.isEmpty() ? FROM : end(legs.getLast())).get(segment)));
        return legs;
    }

    private List<List<Link>> branches(List<Segment> list) {
        return legs(list).stream().reduce((heads, tails) ->
            heads.stream().flatMap(head -> tails.stream().map(tail -> concat(head, tail))).toList()).orElseThrow();
    }

    private static String end(List<List<Link>> leg) {
        return leg.getFirst().getLast().destination();
    }

    private static <T> List<T> concat(List<T> head, List<T> tail) {
        return Stream.concat(head.stream(), tail.stream()).toList();
    }
}
