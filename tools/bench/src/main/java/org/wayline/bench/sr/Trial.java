/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.sr;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.distributed.Settings;
import org.wayline.engine.distributed.Simulator;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.sr.Spread;
import org.wayline.engine.sr.SrPaths;
import org.wayline.engine.sr.catalog.SrAlgorithms;

/** Asks every contender for a list between the same pairs, on the same measurements. */
final class Trial {
    static final int SID_LIMIT = 6;

    /** A rate so large that rounding its shares up to whole kbit/s does not show. */
    private static final long WHOLE_KBPS = 1_000_000_000;

    private final Topology topology;
    private final QueueingModel model;
    private final Reservations none;
    private final Simulator agents;

    private Trial(Topology topology, QueueingModel model, long seed) {
        this.topology = topology;
        this.model = model;
        none = Reservations.none(model.graph().network());
        var neighbours = new TreeMap<String, Set<String>>();
        topology.network().nodes().forEach(node -> neighbours.put(node.id(), new TreeSet<>()));
        topology.network().links().stream().filter(link -> !link.source().equals(link.destination()))
            .forEach(link -> neighbours.get(link.source()).add(link.destination()));
        var delays = new HashMap<List<String>, Long>();
        agents = new Simulator(neighbours,
            (from, to) -> delays.computeIfAbsent(List.of(from, to), pair -> worstMicros(pair, toNodes(List.of(to)))),
            Settings.DEFAULT.withLengthLimit(SID_LIMIT), Simulator.Channel.PERFECT, seed);
    }

    /** Returns a sample for each contender and each pair drawn, unless the pair's ends are not connected. */
    static List<Sample> run(Topology topology, int peakPercent, long seed, int pairs) {
        var trial = new Trial(topology, QueueingModel.of(topology, peakPercent / 100.0, seed), seed);
        trial.agents.converge();
        var random = new SplittableRandom(seed).split();
        return Stream.generate(() -> topology.drawPair(random)).limit(pairs)
            .filter(pair -> trial.worstMicros(pair, toNodes(List.of(pair.getLast()))) >= 0)
            .flatMap(pair -> Stream.of(Contender.values()).map(each -> trial.sample(each, pair, peakPercent, seed)))
            .toList();
    }

    private Sample sample(Contender contender, List<String> pair, int peakPercent, long seed) {
        var shortest = toNodes(List.of(pair.getLast()));
        var answer = switch (contender) {
            case SHORTEST -> Optional.of(shortest);
            case BANDWIDTH -> compute("bandwidth", pair, SID_LIMIT);
            case WAYPOINTS -> compute(topology.waypoints(), pair, SID_LIMIT);
            case DISTRIBUTED ->
                agents.choose(pair.getFirst(), pair.getLast(), 0, SID_LIMIT).map(plan -> toNodes(plan.waypoints()));
            case EXACT -> compute("exact", pair, SID_LIMIT);
        };
        var segments = answer.orElse(shortest);
        double micros = 0;
        double hops = 0;
        for (var share : Spread.of(model.graph(), pair.getFirst(), segments, WHOLE_KBPS).entrySet()) {
            double part = (double) share.getValue() / WHOLE_KBPS;
            micros += part * model.graph().network().link(share.getKey()).orElseThrow().delayMicros();
            hops += part;
        }
        long worst = worstMicros(pair, segments);
        // The exact search must keep up within the common limit, and also with no more SIDs than this list has.
        boolean beatsExact = IntStream.of(SID_LIMIT, segments.size()).anyMatch(limit ->
            compute("exact", pair, limit).map(exact -> worstMicros(pair, exact) > worst).orElse(true));
        return new Sample(topology, peakPercent, seed, contender, micros / 1000, worst / 1000.0, hops, segments.size(),
            answer.isEmpty(), beatsExact);
    }

    private Optional<List<Segment>> compute(String algorithm, List<String> pair, int sids) {
        return SrAlgorithms.select(Optional.of(algorithm)).compute(model.graph(), none, model.loads(),
            request(pair, sids)) instanceof Outcome.Found<SrPath> found ? Optional.of(found.path().segments())
            : Optional.empty();
    }

    /** Returns the delay of the list's worst branch, or -1 if it does not lead through the network. */
    private long worstMicros(List<String> pair, List<Segment> segments) {
        return SrPaths.verify(model.graph(), none, request(pair, SID_LIMIT), segments)
            instanceof Outcome.Found<SrPath> found ? found.path().delayMicros() : -1;
    }

    private static SrRequest request(List<String> pair, int sids) {
        return new SrRequest(pair.getFirst(), pair.getLast(), Objective.DELAY, OptionalLong.empty(),
            OptionalInt.of(sids));
    }

    private static List<Segment> toNodes(List<String> nodes) {
        return nodes.stream().<Segment>map(Segment.ToNode::new).toList();
    }
}
