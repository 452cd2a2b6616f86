/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.device.Observation;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.Route;
import org.wayline.api.request.TrafficClass;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.traffic.Flow;
import org.wayline.engine.traffic.Traffic;

/**
 * Where the measured traffic of a live network's intents goes. A move is entered at once, long before it can be
 * measured, so that intents which decide on one observation do not all take the same free link. The links of node
 * segments are not known here, and their traffic counts as that of no intent.
 */
final class TrafficBooks {
    private final Map<IntentId, Entry> entries = new HashMap<>();
    private final Map<String, LinkGauge> gauges = new HashMap<>();
    /** The split classes, with the weights that the hash really gives their routes. */
    private final Map<Aggregate, List<Route>> hashed = new HashMap<>();
    private Map<Aggregate, Long> rates = Map.of();
    private Optional<Traffic> traffic;

    /** Starts with no traffic if the network is not live, and stays so until something is measured. */
    TrafficBooks(Optional<Traffic> initial) {
        traffic = initial;
    }

    Optional<Traffic> all() {
        return traffic;
    }

    Optional<Traffic> without(IntentId id, Predicate<Optional<TrafficClass>> classes) {
        return traffic.map(all -> all.minus(flows(id).stream().filter(flow -> classes.test(flow.trafficClass()))
            .toList()));
    }

    Map<TrafficClass, Long> offeredKbps(IntentId id) {
        return Stream.of(TrafficClass.values()).collect(Collectors.toMap(Function.identity(),
            trafficClass -> kbps(new Aggregate(id, Optional.of(trafficClass)))));
    }

    long kbps(Aggregate aggregate) {
        return rates.getOrDefault(aggregate, 0L);
    }

    /** Returns the routes that carry an aggregate, weighted by what they are measured to carry. */
    List<Route> carrying(Aggregate aggregate) {
        return hashed.getOrDefault(aggregate, planned(aggregate.intent()).getOrDefault(aggregate, List.of()));
    }

    void book(IntentId id, List<Route> routes, long reservedKbps) {
        var entry = routes.isEmpty() ? null : new Entry(routes, reservedKbps);
        if (Objects.equals(entry, entries.get(id))) {
            return;
        }
        var before = flows(id);
        var old = planned(id);
        entries.compute(id, (key, replaced) -> entry);
        var fresh = planned(id);
        old.keySet().stream().filter(part -> !old.get(part).equals(fresh.get(part))).forEach(hashed::remove);
        var after = flows(id);
        traffic = traffic.map(all -> all.minus(before).plus(after));
        forEachLink(before, (link, kbps) -> gauge(link).ifPresent(gauge -> gauge.moved(-kbps)));
        forEachLink(after, (link, kbps) -> gauge(link).ifPresent(gauge -> gauge.moved(kbps)));
    }

    void measure(Graph graph, Observation observation, Instant now) {
        traffic = Optional.of(Traffic.none(graph));
        gauges.keySet().removeIf(link -> graph.network().linkIndex(link) < 0);
        if (observation.stale().isPresent()) {
            return;
        }
        rates = observation.traffic().entrySet().stream().collect(
            Collectors.toMap(Map.Entry::getKey, rate -> LinkGauge.smooth(kbps(rate.getKey()), rate.getValue())));
        hashed.clear();
        var booked = new HashMap<String, Double>();
        forEachLink(allFlows(), (link, kbps) -> booked.merge(link, kbps, Double::sum));
        var loaded = new HashMap<String, LinkGauge>();
        for (var link : graph.network().links()) {
            var gauge = gauges.computeIfAbsent(link.id(), key -> new LinkGauge());
            var load = observation.telemetry().getOrDefault(link.id(), LinkTelemetry.NONE)
                .value(LinkTelemetry.Quantity.LOAD);
            gauge.measure(link, load.orElse(0), booked.getOrDefault(link.id(), 0d), now);
            load.ifPresent(any -> loaded.put(link.id(), gauge));
        }
        var fit = new HashFit(loaded);
        new TreeSet<>(entries.keySet())
            .forEach(id -> planned(id).forEach((aggregate, routes) -> fit.add(aggregate, kbps(aggregate), routes)));
        hashed.putAll(fit.solve());
        gauges.forEach((link, gauge) -> gauge.explain(fit.kbpsOn(link)));
    }

    void reopen(Graph graph) {
        traffic = traffic.map(earlier -> Traffic
            .none(Structure.remeasure(graph, link -> gauge(link.id()).map(gauge -> gauge.unqueued(link)).orElse(link)))
            .plusUnknown(link -> gauge(graph.link(link).id()).map(LinkGauge::unknownKbps).orElse(0d))
            .plus(allFlows()));
    }

    private Optional<LinkGauge> gauge(String link) {
        return Optional.ofNullable(gauges.get(link));
    }

    private List<Flow> allFlows() {
        return entries.keySet().stream().flatMap(id -> flows(id).stream()).toList();
    }

    private Map<Aggregate, List<Route>> planned(IntentId id) {
        return traffic.isEmpty() || !entries.containsKey(id) ? Map.of() : entries.get(id).routes().stream().collect(
            Collectors.groupingBy(route -> new Aggregate(id, route.trafficClass()), LinkedHashMap::new,
                Collectors.toList()));
    }

    private List<Flow> flows(IntentId id) {
        return planned(id).entrySet().stream().map(part -> {
            var weights = new HashMap<String, Integer>();
            hashed.getOrDefault(part.getKey(), part.getValue())
                .forEach(route -> route.links().forEach(link -> weights.merge(link, route.weight(), Integer::sum)));
            return new Flow(part.getKey().trafficClass(), kbps(part.getKey()), entries.get(id).reservedKbps(), weights);
        }).toList();
    }

    private static void forEachLink(List<Flow> flows, ObjDoubleConsumer<String> action) {
        flows.forEach(flow -> flow.weights().keySet().forEach(link -> action.accept(link, flow.kbpsOn(link))));
    }

    private record Entry(List<Route> routes, long reservedKbps) {
    }
}
