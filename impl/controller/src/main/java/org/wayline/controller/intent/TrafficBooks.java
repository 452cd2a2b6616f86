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
            trafficClass -> rates.getOrDefault(new Aggregate(id, Optional.of(trafficClass)), 0L)));
    }

    void book(IntentId id, List<Route> routes, long reservedKbps) {
        var entry = routes.isEmpty() ? null : new Entry(routes, reservedKbps);
        if (Objects.equals(entry, entries.get(id))) {
            return;
        }
        var before = flows(id);
        entries.compute(id, (key, old) -> entry);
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
        rates = observation.traffic();
        var booked = new HashMap<String, Double>();
        forEachLink(allFlows(), (link, kbps) -> booked.merge(link, kbps, Double::sum));
        for (var link : graph.network().links()) {
            gauges.computeIfAbsent(link.id(), key -> new LinkGauge()).measure(link,
                observation.telemetry().getOrDefault(link.id(), LinkTelemetry.NONE).value(LinkTelemetry.Quantity.LOAD),
                booked.getOrDefault(link.id(), 0d), now);
        }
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

    private List<Flow> flows(IntentId id) {
        var entry = entries.get(id);
        if (entry == null || traffic.isEmpty()) {
            return List.of();
        }
        var weights = new LinkedHashMap<Optional<TrafficClass>, Map<String, Integer>>();
        entry.routes().forEach(route -> route.links().forEach(link -> weights
            .computeIfAbsent(route.trafficClass(), key -> new HashMap<>()).merge(link, route.weight(), Integer::sum)));
        return weights.entrySet().stream().map(part -> new Flow(part.getKey(),
            rates.getOrDefault(new Aggregate(id, part.getKey()), 0L), entry.reservedKbps(), part.getValue())).toList();
    }

    private static void forEachLink(List<Flow> flows, ObjDoubleConsumer<String> action) {
        flows.forEach(flow -> flow.weights().keySet().forEach(link -> action.accept(link, flow.kbpsOn(link))));
    }

    private record Entry(List<Route> routes, long reservedKbps) {
    }
}
