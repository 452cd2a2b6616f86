/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.network.Adjacency;
import org.wayline.api.network.Grade;
import org.wayline.api.network.Instance;
import org.wayline.api.network.InstanceAccess;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.ChainObjective;
import org.wayline.api.request.ChainRequest;
import org.wayline.api.request.ChainSettings;
import org.wayline.api.request.Objective;
import org.wayline.api.result.ChainPath;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/** A seeded chain on a small multigraph, and every walk of it by brute force. It shares no code with the searches. */
record ChainOracle(Network network, Map<String, Integer> served, Map<String, Long> booked, ChainRequest request) {
    private static final ChainSettings SETTINGS = new ChainSettings(0.5, 300, 0.25, 0.75, 4, 1.3);

    static ChainOracle random(long seed) {
        return random(new Random(seed * 0x9E37_79B9_7F4A_7C15L));
    }

    private static ChainOracle random(Random random) {
        int size = 3 + random.nextInt(2);
        var links = new ArrayList<Link>();
        var booked = new HashMap<String, Long>();
        for (int i = 2 * size + random.nextInt(5); i > 0; i--) {
            var lan = Optional.of("lan").filter(name -> random.nextInt(4) == 0);
            links.add(Link.builder("l" + i, "n" + i % size, "n" + (i <= size ? (i + 1) % size : random.nextInt(size)))
                .up(random.nextInt(15) > 0).capacityKbps(2 + random.nextInt(12))
                .delayMicros(1000 * Fixtures.pick(random, 0, 1, 2, 3, 5, 9))
                .grade(new Grade(Fixtures.pick(random, 0, 0, 7, 40), Fixtures.pick(random, 1_000_000, 500_000),
                    Fixtures.pick(random, 1_000_000, 250_000)))
                .adjacency(new Adjacency(OptionalInt.empty(), Optional.empty(), Optional.empty(), lan)).build());
            booked.put("l" + i, (long) Fixtures.pick(random, 0, 0, 0, 3));
        }
        var instances = new ArrayList<Instance>();
        var served = new HashMap<String, Integer>();
        for (int i = 3 + random.nextInt(4); i > 0; i--) {
            instances.add(new Instance("i" + i, "f" + i % 3, random.nextInt(30) == 0 ? "x" : "n" + random.nextInt(size),
                random.nextBoolean() ? OptionalLong.of(2) : OptionalLong.empty(), 500 * random.nextInt(3),
                InstanceAccess.UNKNOWN, Optional.of("is disabled").filter(cause -> random.nextInt(20) == 0)));
            served.put("i" + i, Fixtures.pick(random, 0, 0, 1, 1, 1, 2));
        }
        boolean symmetric = random.nextInt(3) == 0;
        var functions = random.ints(1 + random.nextInt(symmetric ? 2 : 4), 0, 3).mapToObj(i -> "f" + i).toList();
        var nodes = IntStream.range(0, size).mapToObj(i -> Node.of("n" + i)).toList();
        return new ChainOracle(new Network(nodes, links, instances), served, booked,
            new ChainRequest("n0", "n" + random.nextInt(size), functions, ChainObjective.values()[random.nextInt(2)],
                random.nextInt(3) == 0 ? OptionalLong.empty() : OptionalLong.of(1000L * random.nextInt(25)),
                Fixtures.pick(random, 0, 2, 3, 4), symmetric));
    }

    ChainScene scene() {
        return new ChainScene(Graph.of(network), Reservations.none(network).plus(booked), served, SETTINGS);
    }

    /** Returns every way whose legs are loop-free, whatever its delay and its bandwidth. */
    List<Way> ways() {
        var ways = new ArrayList<Way>();
        extend(request.source(), 0, new Way(List.of(), List.of(), List.of()), ways);
        return ways;
    }

    private void extend(String node, int step, Way way, List<Way> ways) {
        if (step == request.functions().size()) {
            ways.addAll(legs(way, node, request.destination(), List.of()));
            return;
        }
        for (var instance : network.instances()) {
            if (instance.function().equals(request.functions().get(step)) && instance.outage().isEmpty()
                    && served.get(instance.id()) < instance.capacity().orElse(Long.MAX_VALUE)) {
                legs(way, node, instance.node(), List.of(instance))
                    .forEach(longer -> extend(instance.node(), step + 1, longer, ways));
            }
        }
    }

    private List<Way> legs(Way way, String from, String to, List<Instance> passed) {
        var homes = request.symmetric() ? Fixtures.paths(network, to, from) : List.of(List.<Link>of());
        return Fixtures.paths(network, from, to).stream().flatMap(there -> homes.stream().map(home ->
            new Way(join(way.there, there), join(home, way.home), join(way.instances, passed)))).toList();
    }

    Way way(ChainPath path) {
        return new Way(links(path.forward()), path.back().map(this::links).orElse(List.of()),
            path.forward().instances().stream().map(id -> network.instance(id).orElseThrow()).toList());
    }

    long cost(Way way) {
        boolean byDelay = request.objective() == ChainObjective.DELAY;
        return way.links().stream().mapToLong(link -> byDelay ? link.delayMicros()
                : Math.round((link.delayMicros() / 2.0 + 300 * link.grade().price())
                    / ((link.grade().availabilityPpm() + 3 * link.grade().reliabilityPpm()) / 4e6))).sum()
            + way.processing() * (request.symmetric() ? 2 : 1) / (byDelay ? 1 : 2);
    }

    /** Returns the most bandwidth that the way could carry. */
    long width(Way way) {
        return way.links().stream().mapToLong(link -> Math.max(0, link.capacityKbps() - network.links().stream()
                .filter(other -> share(link, other)).mapToLong(other -> booked.get(other.id())).sum())
            / way.links().stream().filter(other -> share(link, other)).count()).min().orElse(Long.MAX_VALUE);
    }

    boolean isWide(Way way) {
        return request.bandwidthKbps() == 0 || width(way) >= request.bandwidthKbps();
    }

    boolean isFast(Way way) {
        return way.delay() <= request.maxDelayMicros().orElse(Long.MAX_VALUE);
    }

    private List<Link> links(ChainPath.Walk walk) {
        return walk.links().stream().map(id -> network.link(id).orElseThrow()).toList();
    }

    private static boolean share(Link one, Link other) {
        return one.id().equals(other.id()) || one.source().equals(other.source())
            && one.adjacency().lan().isPresent() && other.adjacency().lan().isPresent();
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    record Way(List<Link> there, List<Link> home, List<Instance> instances) {
        List<Link> links() {
            return join(there, home);
        }

        long processing() {
            return instances.stream().mapToLong(Instance::delayMicros).sum();
        }

        long delay() {
            return processing() + Math.max(Fixtures.sum(there, Objective.DELAY), Fixtures.sum(home, Objective.DELAY));
        }
    }
}
