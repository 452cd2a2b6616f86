/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.qos;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wayline.lab.Host;
import org.wayline.lab.Lab;
import org.wayline.lab.traffic.Flow;

/**
 * The traffic of one seed, on a k=4 fat-tree with a host on each edge switch. No edge sends or receives for more than
 * one pair, and a pair offers one and a half times a link's rate. Background fills 70% of a link and the other classes
 * 80% together; as a fat-tree can carry any permutation of its ports, one path for each class overloads no link.
 */
record Workload(List<Pair> pairs, List<Flow> flows) {
    static final int EDGES = 8;
    static final int CONVERSATIONAL = 46;
    static final int BACKGROUND = 0;
    static final List<Mix> MIX = List.of(
        new Mix("conversational", CONVERSATIONAL, 10, 8, 200, false),
        new Mix("streaming", 26, 50, 2, 1400, false),
        new Mix("interactive", 18, 20, 8, 600, true),
        new Mix("background", BACKGROUND, 70, 2, 1400, true));

    static Workload of(Lab lab, int pairCount, long linkKbps, long seed) {
        var random = new SplittableRandom(seed);
        var hosts = lab.hosts();
        var pairs = edgePairs(pairCount, random).stream()
            .map(ends -> new Pair(hosts.get(ends.getFirst()), hosts.get(ends.getLast()))).toList();
        return new Workload(pairs, pairs.stream().flatMap(pair -> MIX.stream().map(mix -> new Flow(pair.from(),
            pair.to(), mix.dscp(), linkKbps * mix.percent() / 100, mix.packetBytes(), mix.flows(), false, mix.poisson(),
            random.nextLong()))).toList());
    }

    /** Draws pairs of edges in different pods, with no source and no destination twice. */
    static List<List<Integer>> edgePairs(int count, SplittableRandom random) {
        var sources = new ArrayList<>(IntStream.range(0, EDGES).boxed().toList());
        var destinations = new ArrayList<>(sources);
        Collections.shuffle(sources, random);
        do {
            Collections.shuffle(destinations, random);
        } while (IntStream.range(0, count).anyMatch(i -> sources.get(i) / 2 == destinations.get(i) / 2));
        return IntStream.range(0, count).mapToObj(i -> List.of(sources.get(i), destinations.get(i))).toList();
    }

    /** The hosts at the ends of one policy. */
    record Pair(Host from, Host to) {
    }

    /** What each pair offers of one class: a share of a link's rate, spread evenly over some flows. */
    record Mix(String name, int dscp, int percent, int flows, int packetBytes, boolean poisson) {
    }
}
