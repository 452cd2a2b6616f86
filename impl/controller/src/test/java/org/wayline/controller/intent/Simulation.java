/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.device.Observation;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.Route;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.TrafficClass;
import org.wayline.engine.graph.Graph;

/**
 * A reconciler in a closed loop with a fluid model of a network. Each class is a few flows that are hashed by the
 * weights, each link is an M/M/1/K queue, and measurements come late and noisy. It shares no code with the
 * reconciler's own model.
 */
final class Simulation {
    static final int PERIOD_SECONDS = 2;
    static final long CAPACITY_KBPS = 10_000;

    private static final int QUEUE_PACKETS = 60;
    private static final double PACKET_MICROS = 1000;

    final Reconciler reconciler;
    final Map<Aggregate, Long> offeredKbps = new LinkedHashMap<>();
    final Map<String, Long> crossKbps = new HashMap<>();
    final Set<String> staleLinks = new HashSet<>();
    final Map<TrafficClass, Integer> flowCounts = new EnumMap<>(TrafficClass.class);
    Optional<String> stale = Optional.empty();

    private final Map<String, Link> links = new LinkedHashMap<>();
    private final List<Node> nodes;
    private final SplittableRandom random;
    private final long seed;
    private final Deque<Map<String, Double>> pastKbps = new ArrayDeque<>();
    private Map<String, Double> arrivingKbps = Map.of();
    private Instant now = Instant.EPOCH;

    Simulation(long seed, List<Link> planned) {
        this.seed = seed;
        random = new SplittableRandom(seed);
        planned.forEach(link -> links.put(link.id(), link));
        nodes = planned.stream().flatMap(link -> Stream.of(link.source(), link.destination())).distinct().map(Node::of)
            .toList();
        reconciler = new Reconciler(
            Scene.unbooked(Graph.of(new Network(nodes, planned)), ClassProfiles.DEFAULTS).live(), Map.of(), Map.of());
    }

    static Link link(String from, String to, long delayMicros) {
        return Link.builder(from + "-" + to, from, to).capacityKbps(CAPACITY_KBPS).delayMicros(delayMicros).build();
    }

    void change(String id, UnaryOperator<Link.Builder> edit) {
        links.put(id, edit.apply(links.get(id).toBuilder()).build());
    }

    /** Lets time pass, and returns how often an intent's routes changed. */
    int run(int seconds) {
        int moves = 0;
        for (int i = 0; i < seconds; i += PERIOD_SECONDS) {
            now = now.plusSeconds(PERIOD_SECONDS);
            flow();
            var before = reconciler.ids().stream().collect(Collectors.toMap(id -> id, this::routes));
            var observation = observe();
            reconciler.observe(reconciler.scene().graph().next(observation.network()), observation, now);
            moves += (int) before.entrySet().stream().filter(old -> !old.getValue().equals(routes(old.getKey())))
                .count();
        }
        flow();
        return moves;
    }

    List<Route> routes(IntentId id) {
        return reconciler.get(id).orElseThrow().routes();
    }

    /** Returns what becomes of each flow now. */
    List<Fate> fates() {
        var fates = new ArrayList<Fate>();
        forEachFlow((aggregate, path) -> fates.add(new Fate(aggregate.trafficClass().orElseThrow(),
            (double) offeredKbps.get(aggregate) / flows(aggregate),
            path.stream().mapToDouble(id -> delayMicros(id, arrivingKbps)).sum(),
            1 - path.stream().mapToDouble(id -> 1 - loss(id, arrivingKbps)).reduce(1, (one, two) -> one * two))));
        return fates;
    }

    /** What one link drops does not load the next, so the loads are found by iteration. */
    private void flow() {
        for (int i = 0; i < 6; i++) {
            var next = new HashMap<String, Double>();
            var passed = links.keySet().stream().collect(Collectors.toMap(id -> id, id -> 1 - loss(id, arrivingKbps)));
            crossKbps.forEach((id, kbps) -> next.put(id, (double) kbps));
            forEachFlow((aggregate, path) -> {
                double kbps = (double) offeredKbps.get(aggregate) / flows(aggregate);
                for (var id : path) {
                    next.merge(id, kbps, Double::sum);
                    kbps *= passed.get(id);
                }
            });
            arrivingKbps = next;
        }
    }

    private void forEachFlow(BiConsumer<Aggregate, List<String>> action) {
        var hashes = new SplittableRandom(seed);
        for (var aggregate : offeredKbps.keySet()) {
            var slots = routes(aggregate.intent()).stream()
                .filter(route -> route.trafficClass().equals(aggregate.trafficClass()))
                .flatMap(route -> Collections.nCopies(route.weight(), route.links()).stream()).toList();
            hashes.ints(flows(aggregate), 0, 100).forEach(hash -> action.accept(aggregate, slots.get(hash)));
        }
    }

    private int flows(Aggregate aggregate) {
        return flowCounts.getOrDefault(aggregate.trafficClass().orElseThrow(), 16);
    }

    private Observation observe() {
        pastKbps.add(arrivingKbps);
        var late = pastKbps.size() > 2 ? pastKbps.remove() : pastKbps.element();
        var measured = new ArrayList<Link>();
        var telemetry = new HashMap<String, LinkTelemetry>();
        links.forEach((id, link) -> {
            measured.add(link.toBuilder().delayMicros(noisy(delayMicros(id, late)) + random.nextLong(400))
                .lossPpm(Math.min(Link.TOTAL_LOSS_PPM, noisy(loss(id, late) * Link.TOTAL_LOSS_PPM))).build());
            telemetry.put(id, new LinkTelemetry(Map.of(LinkTelemetry.Quantity.LOAD, new LinkTelemetry.Reading(
                noisy(late.getOrDefault(id, 0d) * (1 - loss(id, late))), "model", now, staleLinks.contains(id)))));
        });
        var rates = new HashMap<Aggregate, Long>();
        offeredKbps.forEach((aggregate, kbps) -> rates.put(aggregate, noisy(kbps)));
        return new Observation("model", new Network(nodes, measured), telemetry, List.of(), rates, stale, List.of());
    }

    private long noisy(double value) {
        return Math.round(value * random.nextDouble(0.96, 1.04));
    }

    private double delayMicros(String id, Map<String, Double> kbps) {
        double rho = utilization(id, kbps);
        double full = Math.pow(rho, QUEUE_PACKETS + 1);
        return links.get(id).delayMicros()
            + PACKET_MICROS * (rho / (1 - rho) - (QUEUE_PACKETS + 1) * full / (1 - full));
    }

    private double loss(String id, Map<String, Double> kbps) {
        double rho = utilization(id, kbps);
        double dropped = (1 - rho) * Math.pow(rho, QUEUE_PACKETS) / (1 - Math.pow(rho, QUEUE_PACKETS + 1));
        return 1 - (1 - dropped) * (1 - (double) links.get(id).lossPpm() / Link.TOTAL_LOSS_PPM);
    }

    /** The formulas divide by zero at exactly 1. */
    private double utilization(String id, Map<String, Double> kbps) {
        double rho = kbps.getOrDefault(id, 0d) / links.get(id).capacityKbps();
        return Math.abs(rho - 1) < 1e-4 ? 1.0001 : rho;
    }

    record Fate(TrafficClass trafficClass, double kbps, double delayMicros, double loss) {
    }
}
