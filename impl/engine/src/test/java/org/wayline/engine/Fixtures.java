/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.statistics.Statistics;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.Objective;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Graph;

/** Small networks, and the brute force that the algorithms are held against. It shares no code with them. */
public final class Fixtures {
    public static final String FROM = "n0";
    public static final String TO = "n1";

    private Fixtures() {
    }

    /** Returns a multigraph with parallel links, self-loops, links that are down, zeros and many ties. */
    public static Network random(Random random) {
        int size = 3 + random.nextInt(4);
        var links = new ArrayList<Link>();
        for (int i = size + random.nextInt(4 * size); i > 0; i--) {
            links.add(Link.builder("l" + i, "n" + random.nextInt(size), "n" + random.nextInt(size))
                .up(random.nextInt(10) > 0).igpMetric(1 + random.nextInt(3)).teMetric(random.nextInt(4))
                .capacityKbps(random.nextInt(11)).delayMicros(1000 * pick(random, 0, 0, 1, 2, 3, 5, 9))
                .lossPpm(pick(random, 0, 0, 0, 137, 1013, 9973, 49_999, 200_003, 1_000_000)).build());
        }
        return new Network(IntStream.range(0, size).mapToObj(i -> Node.of("n" + i)).toList(), links);
    }

    public static int pick(Random random, int... values) {
        return values[random.nextInt(values.length)];
    }

    public static OptionalLong delayBound(Random random) {
        return random.nextInt(4) == 0 ? OptionalLong.empty() : OptionalLong.of(1000L * random.nextInt(9));
    }

    public static Objective objective(Random random) {
        return Objective.values()[random.nextInt(Objective.values().length)];
    }

    public static Link.Builder link(String id, String from, String to, long delayMicros) {
        return Link.builder(id, from, to).delayMicros(delayMicros).capacityKbps(10_000_000);
    }

    public static Graph graph(Link.Builder... builders) {
        var links = Stream.of(builders).map(Link.Builder::build).toList();
        return Graph.of(new Network(links.stream().flatMap(link -> Stream.of(link.source(), link.destination()))
            .distinct().map(Node::of).toList(), links));
    }

    /** Returns every loop-free path over working links. */
    public static List<List<Link>> paths(Network network, String from, String to) {
        return paths(network, from, to, new HashSet<>());
    }

    private static List<List<Link>> paths(Network network, String from, String to, Set<String> visited) {
        if (from.equals(to)) {
            return List.of(List.of());
        }
        visited.add(from);
        var paths = new ArrayList<List<Link>>();
        for (var link : network.links()) {
            if (link.up() && link.source().equals(from) && !visited.contains(link.destination())) {
                paths(network, link.destination(), to, visited)
                    .forEach(rest -> paths.add(Stream.concat(Stream.of(link), rest.stream()).toList()));
            }
        }
        visited.remove(from);
        return paths;
    }

    public static List<Link> links(Network network, LinkPath path) {
        return path.links().stream().map(id -> network.link(id).orElseThrow()).toList();
    }

    public static long sum(List<Link> path, Objective objective) {
        return path.stream().mapToLong(link -> switch (objective) {
            case IGP -> link.igpMetric();
            case TE -> link.teMetric();
            case DELAY -> link.delayMicros();
        }).sum();
    }

    public static <T> T found(Outcome<T> outcome) {
        return switch (outcome) {
            case Outcome.Found<T> found -> found.path();
            case Outcome.NoPath<T> none -> throw new AssertionError("expected a path, but got " + none);
        };
    }

    public static <T> Outcome.NoPath<T> noPath(Outcome<T> outcome) {
        return switch (outcome) {
            case Outcome.Found<T> found -> throw new AssertionError("expected no path, but got " + found);
            case Outcome.NoPath<T> none -> none;
        };
    }

    /** Counts a case, and fails the property unless each of the expected cases comes up at least ten times. */
    public static void covers(Object seen, Object... expected) {
        Statistics.collect(seen);
        Statistics.coverage(coverage -> Stream.of(expected)
            .forEach(value -> coverage.check(value).count(count -> count >= 10)));
    }
}
