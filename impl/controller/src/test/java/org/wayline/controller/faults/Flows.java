/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.wayline.api.intent.Route;
import org.wayline.api.network.Link;
import org.wayline.api.result.Segment;

/** Where packets go over the links that are up, worked out the slow way. */
record Flows(Map<String, Link> links) {
    private static final long FAR = 1000;

    /** Returns the share of a route's traffic on each link, and checks that all of it arrives. */
    Map<String, Double> along(String from, String to, Route route) {
        var shares = new HashMap<String, Double>();
        var at = from;
        for (var segment : route.segments()) {
            switch (segment) {
                case Segment.OverLink over -> {
                    var link = links.get(over.link());
                    assertTrue(link.up() && link.source().equals(at), () -> "a broken route: " + route);
                    shares.merge(link.id(), 1d, Double::sum);
                    at = link.destination();
                }
                case Segment.ToNode node -> {
                    var distances = distances(node.node(), any -> true);
                    assertTrue(distances.containsKey(at), () -> "a broken route: " + route);
                    split(at, 1, distances, shares);
                    at = node.node();
                }
            }
        }
        assertEquals(to, at, () -> "a broken route: " + route);
        return shares;
    }

    boolean joins(String from, String to, Predicate<Link> usable) {
        return distances(to, usable).containsKey(from);
    }

    private void split(String at, double share, Map<String, Long> distances, Map<String, Double> shares) {
        var next = links.values().stream().filter(link -> link.up() && link.source().equals(at)
            && distances.getOrDefault(link.destination(), FAR) + link.igpMetric() == distances.get(at)).toList();
        for (var link : next) {
            shares.merge(link.id(), share / next.size(), Double::sum);
            split(link.destination(), share / next.size(), distances, shares);
        }
    }

    private Map<String, Long> distances(String to, Predicate<Link> usable) {
        var open = links.values().stream().filter(Link::up).filter(usable).toList();
        var distances = new HashMap<>(Map.of(to, 0L));
        for (int round = 1; round < Dice.NODES.size(); round++) {
            for (var link : open) {
                if (distances.containsKey(link.destination())) {
                    distances.merge(link.source(), distances.get(link.destination()) + link.igpMetric(), Math::min);
                }
            }
        }
        return distances;
    }
}
