/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.failure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wayline.api.network.Adjacency;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.engine.Fixtures;
import org.wayline.engine.planning.RoutedDemand;

/** A random multigraph with demands. It remembers which links were laid together, so that tests need not guess. */
record Plant(Network network, List<Demand> demands, List<List<Integer>> cables) {
    /** Has parallel and one-way links, asymmetric metrics, links that are down, a LAN, and often several components. */
    static Plant random(Random random, int size) {
        var links = new ArrayList<Link>();
        var cables = new ArrayList<List<Integer>>();
        var oneWay = new HashMap<Set<Integer>, Boolean>();
        for (int i = size + random.nextInt(size + 1); i > 0; i--) {
            int from = random.nextInt(size);
            int to = (from + 1 + random.nextInt(size - 1)) % size;
            var single = oneWay.putIfAbsent(Set.of(from, to), random.nextInt(8) == 0);
            if (!Boolean.TRUE.equals(single)) {
                int first = links.size();
                lay(random, links, from, to, Optional.empty());
                if (!oneWay.get(Set.of(from, to))) {
                    lay(random, links, to, from, Optional.empty());
                }
                cables.add(IntStream.range(first, links.size()).boxed().toList());
            }
        }
        if (random.nextBoolean()) {
            int first = links.size();
            for (int from = 0; from < 3; from++) {
                lay(random, links, from, (from + 1) % 3, Optional.of("lan"));
                lay(random, links, (from + 1) % 3, from, Optional.of("lan"));
            }
            cables.add(IntStream.range(first, links.size()).boxed().toList());
        }
        // One name in the demands is not a node.
        var demands = IntStream.range(0, 1 + random.nextInt(4 * size)).mapToObj(i -> new Demand("d" + i,
            "n" + random.nextInt(size + 1), "n" + random.nextInt(size + 1),
            Fixtures.pick(random, 0, 1, 7, 100, 333, 1000, 99_991))).toList();
        return new Plant(new Network(IntStream.range(0, size).mapToObj(i -> Node.of("n" + i)).toList(), links),
            demands, cables);
    }

    List<RoutedDemand> onTheIgp() {
        return demands.stream().map(demand -> new RoutedDemand(demand, List.of())).toList();
    }

    /** Returns the links that match, with their ways back. */
    List<Integer> bothWays(Predicate<Link> test) {
        return cables.stream().flatMap(cable -> IntStream.iterate(0, i -> i < cable.size(), i -> i + 2)
                .mapToObj(i -> cable.subList(i, Math.min(i + 2, cable.size()))))
            .filter(pair -> pair.stream().map(network.links()::get).anyMatch(test)).flatMap(List::stream).toList();
    }

    private static void lay(Random random, List<Link> links, int from, int to, Optional<String> lan) {
        links.add(Link.builder("l" + links.size(), "n" + from, "n" + to).up(random.nextInt(10) > 0)
            .igpMetric(Fixtures.pick(random, 1, 1, 1, 2, 3)).capacityKbps(Fixtures.pick(random, 0, 100, 1000, 1000))
            .srlgs(random.nextInt(4) == 0 ? Set.of((long) random.nextInt(3)) : Set.of())
            .adjacency(new Adjacency(OptionalInt.empty(), Optional.empty(), Optional.empty(), lan)).build());
    }
}
