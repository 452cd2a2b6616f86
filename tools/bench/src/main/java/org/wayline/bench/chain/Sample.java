/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.chain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.wayline.api.network.Instance;
import org.wayline.api.network.InstanceAccess;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.ChainObjective;
import org.wayline.api.request.ChainRequest;
import org.wayline.api.request.ChainSettings;
import org.wayline.api.result.ChainPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.chain.ChainAlgorithm;
import org.wayline.engine.chain.ChainScene;
import org.wayline.engine.chain.catalog.ChainAlgorithms;
import org.wayline.engine.chain.cdsp.Cdsp;
import org.wayline.engine.chain.cdsp.DefaultTables;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/**
 * One network of the paper's simulation, with requests and its default tables.
 *
 * @param scene the network without chains
 * @param tables its default tables, whose statistics are never taught
 * @param requests chains through all its functions, in random order, between random nodes
 */
record Sample(ChainScene scene, DefaultTables tables, List<ChainRequest> requests) {
    static final int NODES = 60;
    static final int REQUESTS = 100;
    private static final int DEGREE = 4;
    private static final int INSTANCES = 10;
    private static final int CAPACITY = 10;
    /** The distance, in a unit square, over which the chance of a link falls by a factor of e. */
    private static final double REACH = 0.2 * Math.sqrt(2);

    static Sample draw(long seed, int length) {
        var random = new SplittableRandom(seed);
        var links = waxman(random);
        var nodes = IntStream.range(0, NODES).mapToObj(node -> Node.of("n" + node)).toList();
        var functions = IntStream.range(0, length).mapToObj(function -> "f" + function).toList();
        var instances = functions.stream().flatMap(function -> shuffled(nodes, random).stream().limit(INSTANCES)
            .map(node -> new Instance(function + "-" + node.id(), function, node.id(), OptionalLong.of(CAPACITY), 0,
                InstanceAccess.UNKNOWN, Optional.empty()))).toList();
        var network = new Network(nodes, links, instances);
        var settings = new ChainSettings(1, 1, 0.5, 0.5, length, ChainSettings.DEFAULTS.threshold());
        var scene = new ChainScene(Graph.of(network), Reservations.none(network), Map.of(), settings);
        return new Sample(scene, DefaultTables.of(scene.graph(), settings),
            Stream.generate(() -> shuffled(nodes, random)).limit(2L * REQUESTS)
                .map(ends -> new ChainRequest(ends.get(0).id(), ends.get(1).id(), shuffled(functions, random),
                    ChainObjective.COST, OptionalLong.empty(), 0, false)).toList());
    }

    /** Returns the requests that are measured. The others are for learning. */
    List<ChainRequest> measured() {
        return requests.subList(0, REQUESTS);
    }

    ChainAlgorithm algorithm(String name) {
        return ChainAlgorithms.select(Optional.of(name), tables);
    }

    /** Returns CDSP on tables of its own, after it has admitted the requests that are not measured. */
    Cdsp taught() {
        var cdsp = new Cdsp(DefaultTables.of(scene.graph(), scene.settings()), algorithm("exact"));
        requests.subList(REQUESTS, requests.size())
            .forEach(request -> cdsp.admitted(scene, request, path(cdsp, scene, request)));
        return cdsp;
    }

    /** Returns CDSP without its watch. It sees the empty network, so it overfills instances. */
    ChainAlgorithm unwatched() {
        var cdsp = new Cdsp(tables, algorithm("exact"));
        return (ignored, request) -> new Outcome.Found<>(cdsp.defaultPath(scene, request).orElseThrow());
    }

    static ChainPath path(ChainAlgorithm algorithm, ChainScene scene, ChainRequest request) {
        return switch (algorithm.compute(scene, request)) {
            case Outcome.Found<ChainPath> found -> found.path();
            case Outcome.NoPath<ChainPath> none -> throw new IllegalStateException(none.reason());
        };
    }

    private static List<Link> waxman(SplittableRandom random) {
        var shape = new SimpleGraph<Integer, DefaultEdge>(DefaultEdge.class);
        IntStream.range(0, NODES).forEach(shape::addVertex);
        var east = random.doubles(NODES).toArray();
        var north = random.doubles(NODES).toArray();
        var links = new ArrayList<Link>();
        while (links.size() < NODES * DEGREE) {
            int one = random.nextInt(NODES);
            int other = random.nextInt(NODES);
            double distance = Math.hypot(east[one] - east[other], north[one] - north[other]);
            if (one != other && random.nextDouble() < Math.exp(-distance / REACH)
                    && shape.addEdge(one, other) != null) {
                long delay = random.nextLong(1_000, 10_001);
                links.add(Link.builder("l" + links.size(), "n" + one, "n" + other).delayMicros(delay).build());
                links.add(Link.builder("l" + links.size(), "n" + other, "n" + one).delayMicros(delay).build());
            }
        }
        return new ConnectivityInspector<>(shape).isConnected() ? links : waxman(random);
    }

    private static <T> List<T> shuffled(List<T> items, SplittableRandom random) {
        var copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}
