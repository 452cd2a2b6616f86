/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Instance;
import org.wayline.p4.adapter.device.Registration;
import org.wayline.p4.pipeline.Entries;
import org.wayline.p4.pipeline.Entry;

/**
 * The entries that a network needs whatever its intents are. Routes come from Dijkstra's algorithm on the reversed
 * links, once for each destination: O(n m log n).
 */
public final class Layout {
    private final Map<String, Registration> switches;
    private final List<Trunk> trunks;
    private final List<Service> services;
    private final Map<String, Trunk> byId = new HashMap<>();
    private final Map<String, List<Trunk>> incoming;
    private final Map<String, List<Trunk>> outgoing;
    private final Map<String, Map<String, Long>> distances = new HashMap<>();
    private final Map<String, List<Entry>> entries = new HashMap<>();
    private final Map<List<String>, List<Entry>> routes = new HashMap<>();

    public Layout(Map<String, Registration> switches, List<Trunk> trunks, List<Service> services) {
        this.services = List.copyOf(services);
        this.switches = Map.copyOf(switches);
        this.trunks = List.copyOf(trunks);
        trunks.forEach(trunk -> byId.put(trunk.id(), trunk));
        incoming = trunks.stream().collect(Collectors.groupingBy(Trunk::destination));
        outgoing = trunks.stream().collect(Collectors.groupingBy(Trunk::source));
    }

    public boolean isOf(Map<String, Registration> otherSwitches, List<Trunk> otherTrunks, List<Service> others) {
        return switches.equals(otherSwitches) && trunks.equals(otherTrunks) && services.equals(others);
    }

    /** Returns a switch's entries, but for its routes to other switches, its hosts and its policies. */
    public List<Entry> entries(String name) {
        return entries.computeIfAbsent(name, unused -> compile(switches.get(name)));
    }

    /** Returns a switch's routes to the locator and subnets of another. */
    List<Entry> routes(String source, String destination) {
        return routes.computeIfAbsent(List.of(source, destination),
            unused -> compileRoutes(switches.get(source), switches.get(destination)));
    }

    Registration registration(String name) {
        return Optional.ofNullable(switches.get(name))
            .orElseThrow(() -> new InvalidInputException("'" + name + "' is not a registered P4 switch"));
    }

    Optional<Service> service(Instance instance) {
        return services.stream().filter(service -> service.node().equals(instance.node())
            && instance.access().sid().equals(Optional.of(service.sid()))).findFirst();
    }

    Optional<Trunk> trunk(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    List<Trunk> from(String name) {
        return outgoing.getOrDefault(name, List.of());
    }

    /** Returns the first links of all shortest paths between two switches. */
    List<Trunk> nextHops(String source, String destination) {
        var distance = distances.computeIfAbsent(destination, this::search);
        return from(source).stream().filter(trunk -> trunk.metric().isPresent()
            && distance.containsKey(trunk.destination())
            && distance.get(trunk.destination()) + trunk.metric().orElseThrow() == distance.get(source)).toList();
    }

    private List<Entry> compile(Registration own) {
        var locator = own.locator();
        var result = new ArrayList<>(List.of(Entries.cloneSession(), Entries.identity(locator.switchId()),
            Entries.end(locator)));
        for (var trunk : from(own.name())) {
            result.add(Entries.endX(locator, trunk.port()));
            if (trunk.alive()) {
                result.add(Entries.trunk(trunk.port()));
            }
        }
        for (var subnet : own.subnets()) {
            result.add(Entries.gateway(subnet.port(), subnet.gateway()));
            result.add(Entries.toController(subnet.prefix()));
        }
        services.stream().filter(service -> service.node().equals(own.name()))
            .forEach(service -> result.addAll(service.entries()));
        return result.stream().distinct().toList();
    }

    private List<Entry> compileRoutes(Registration own, Registration other) {
        var ports = nextHops(own.name(), other.name()).stream().map(Trunk::port).toList();
        if (ports.isEmpty()) {
            return List.of();
        }
        int salt = own.locator().switchId();
        return Stream.concat(Stream.of(Entries.locatorRoute(other.locator(), ports, salt)),
            other.subnets().stream().map(subnet -> Entries.route(subnet.prefix(), ports, salt))).toList();
    }

    private Map<String, Long> search(String destination) {
        var settled = new HashMap<String, Long>();
        var open = new PriorityQueue<Map.Entry<String, Long>>(Map.Entry.comparingByValue());
        open.add(Map.entry(destination, 0L));
        while (!open.isEmpty()) {
            var nearest = open.remove();
            if (settled.putIfAbsent(nearest.getKey(), nearest.getValue()) == null) {
                incoming.getOrDefault(nearest.getKey(), List.of()).forEach(trunk -> trunk.metric()
                    .ifPresent(metric -> open.add(Map.entry(trunk.source(), nearest.getValue() + metric))));
            }
        }
        return settled;
    }
}
