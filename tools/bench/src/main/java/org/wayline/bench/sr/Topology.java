/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.sr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;

/**
 * A network to compare the algorithms on.
 *
 * @param ends the nodes at which traffic starts and ends
 * @param demands its traffic matrix; if it has none, flows are drawn
 * @param waypoints the {@code algorithm} that gives the thesis's parameters for this kind of network
 */
record Topology(String name, Kind kind, Network network, List<String> ends, List<Demand> demands, String waypoints) {
    /** About what a software switch carries, so that queues matter as they do in the thesis. */
    private static final long KBPS = 10_000;
    private static final int HALF_PORTS = 3;
    private static final int CARRIER_NODES = 40;
    private static final double MICROS_ACROSS = 10_000;

    /** Returns a k=6 fat-tree. Its 45 switches are the nearest to the thesis's 40. */
    static Topology fatTree() {
        var links = new ArrayList<Link>();
        var groups = new TreeMap<String, Set<String>>();
        for (int pod = 0; pod < 2 * HALF_PORTS; pod++) {
            for (int i = 0; i < HALF_PORTS; i++) {
                for (int j = 0; j < HALF_PORTS; j++) {
                    join(links, "agg" + pod + "." + i, "edge" + pod + "." + j, 10);
                    join(links, "agg" + pod + "." + i, "core" + i + "." + j, 10);
                }
            }
        }
        var network = network(links);
        var names = network.nodes().stream().map(Node::id).toList();
        names.forEach(id -> groups.computeIfAbsent(id.substring(0, id.indexOf('.')), key -> new TreeSet<>()).add(id));
        return new Topology("fat-tree", Kind.DATA_CENTRE, network,
            names.stream().filter(id -> id.startsWith("edge")).toList(), List.of(), "waypoints:alpha=0.7"
            + groups.values().stream().map(group -> ",group=" + String.join("+", group)).collect(Collectors.joining()));
    }

    /** Returns nodes at random places in a square, each joined to the two nearest of those placed before it. */
    static Topology randomCarrier(long seed) {
        var random = new SplittableRandom(seed);
        var places = Stream.generate(() -> random.doubles(2, 0, MICROS_ACROSS).toArray()).limit(CARRIER_NODES).toList();
        var links = new ArrayList<Link>();
        for (int i = 1; i < CARRIER_NODES; i++) {
            var here = places.get(i);
            var name = "n" + i;
            ToLongFunction<Integer> micros =
                other -> Math.round(Math.hypot(here[0] - places.get(other)[0], here[1] - places.get(other)[1]));
            IntStream.range(0, i).boxed().sorted(Comparator.comparingLong(micros)).limit(2)
                .forEach(other -> join(links, name, "n" + other, micros.applyAsLong(other)));
        }
        return carrier("random carrier", Kind.CARRIER, network(links), List.of());
    }

    static Topology carrier(String name, Kind kind, Network network, List<Demand> demands) {
        return new Topology(name, kind, network, network.nodes().stream().map(Node::id).toList(), demands,
            "waypoints:alpha=0.85");
    }

    Topology tuned(Optional<String> settings) {
        return new Topology(name, kind, network, ends, demands, waypoints + settings.map(","::concat).orElse(""));
    }

    /** Draws two different ends. */
    List<String> drawPair(SplittableRandom random) {
        return random.ints(0, ends.size()).distinct().limit(2).mapToObj(ends::get).toList();
    }

    private static void join(List<Link> links, String one, String other, long delayMicros) {
        links.add(Link.builder(one + "-" + other, one, other).capacityKbps(KBPS).delayMicros(delayMicros).build());
        links.add(Link.builder(other + "-" + one, other, one).capacityKbps(KBPS).delayMicros(delayMicros).build());
    }

    private static Network network(List<Link> links) {
        return new Network(links.stream().map(Link::source).distinct().map(Node::of).toList(), links);
    }

    /** The kinds of network, with the thesis's claims for them: the percent less delay than with its control. */
    enum Kind {
        DATA_CENTRE("data centre", 8.22, 53.3),
        CARRIER("random carrier", 3.34, 65.6),
        REPETITA("REPETITA", 3.34, 65.6);

        final String words;
        final double centralisedClaim;
        final double distributedClaim;

        Kind(String words, double centralisedClaim, double distributedClaim) {
            this.words = words;
            this.centralisedClaim = centralisedClaim;
            this.distributedClaim = distributedClaim;
        }
    }
}
