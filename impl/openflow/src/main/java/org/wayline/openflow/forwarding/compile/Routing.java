/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.wayline.api.network.Network;
import org.wayline.openflow.fabric.Port;

/**
 * The shortest paths towards each switch, by Dijkstra's algorithm on the reversed links: O(m log n) for a destination,
 * once. Every answer depends on the set of hops alone, not on their order. It is for one thread.
 */
public final class Routing {
    private final Map<String, Hop> byLink = new HashMap<>();
    private final Map<String, List<Hop>> incoming = new HashMap<>();
    private final Map<List<Object>, Map<String, List<Hop>>> trees = new HashMap<>();

    Routing(Collection<Hop> hops) {
        hops.stream().sorted(Hop.ORDER).forEach(hop -> {
            byLink.put(hop.from().id(), hop);
            incoming.computeIfAbsent(hop.destination(), unused -> new ArrayList<>()).add(hop);
        });
    }

    /** Returns the routing over the links of a network that are up and whose far ports are known. */
    public static Routing of(Network network, Map<Port, Port> wires) {
        var hops = new ArrayList<Hop>();
        wires.forEach((from, to) -> network.link(from.id())
            .filter(link -> link.up() && link.destination().equals(to.switchId()))
            .ifPresent(link -> hops.add(new Hop(from, to, link.igpMetric()))));
        return new Routing(hops);
    }

    public boolean sameHopsAs(Routing other) {
        return byLink.equals(other.byLink);
    }

    Optional<Hop> hop(String link) {
        return Optional.ofNullable(byLink.get(link));
    }

    /** Returns the first hops of all shortest paths between two switches. */
    List<Hop> nextHops(String source, String destination) {
        return towards(destination, Set.of()).getOrDefault(source, List.of());
    }

    /** Returns the hops of all shortest paths between two switches. */
    List<Hop> allPaths(String source, String destination) {
        var hops = new ArrayList<Hop>();
        var seen = new HashSet<String>();
        var open = new ArrayDeque<>(List.of(source));
        while (!open.isEmpty()) {
            for (var hop : nextHops(open.remove(), destination)) {
                hops.add(hop);
                if (seen.add(hop.destination())) {
                    open.add(hop.destination());
                }
            }
        }
        return hops;
    }

    /** Returns a shortest path from where a hop begins that does without it, or no hops if there is none. */
    List<Hop> detour(Hop failed, String destination) {
        var next = towards(destination, Set.of(failed));
        var path = new ArrayList<Hop>();
        for (var at = failed.source(); next.containsKey(at); at = path.getLast().destination()) {
            path.add(next.get(at).getFirst());
        }
        return path;
    }

    private Map<String, List<Hop>> towards(String destination, Set<Hop> avoided) {
        return trees.computeIfAbsent(List.of(destination, avoided), unused -> search(destination, avoided));
    }

    private Map<String, List<Hop>> search(String destination, Set<Hop> avoided) {
        var next = new HashMap<String, List<Hop>>();
        var distances = new HashMap<>(Map.of(destination, 0L));
        var open = new PriorityQueue<Map.Entry<String, Long>>(Map.Entry.comparingByValue());
        open.add(Map.entry(destination, 0L));
        while (!open.isEmpty()) {
            var nearest = open.remove();
            if (nearest.getValue() > distances.get(nearest.getKey())) {
                continue;
            }
            for (var hop : incoming.getOrDefault(nearest.getKey(), List.of())) {
                long distance = nearest.getValue() + hop.metric();
                long best = distances.getOrDefault(hop.source(), Long.MAX_VALUE);
                if (distance > best || avoided.contains(hop)) {
                    continue;
                }
                if (distance < best) {
                    distances.put(hop.source(), distance);
                    next.put(hop.source(), new ArrayList<>());
                    open.add(Map.entry(hop.source(), distance));
                }
                next.get(hop.source()).add(hop);
            }
        }
        next.values().forEach(hops -> hops.sort(Hop.ORDER));
        return next;
    }
}
