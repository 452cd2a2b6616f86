/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.device.DefaultRoutes;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.openflow.fabric.Attachment;
import org.wayline.openflow.fabric.Fabric;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.fabric.Switch;
import org.wayline.openflow.forwarding.compile.BaseTables;
import org.wayline.openflow.forwarding.compile.DefaultTables;
import org.wayline.openflow.forwarding.compile.Routing;
import org.wayline.openflow.forwarding.table.Flow;

/** What the tables know of the instances of functions: their ports, their outages and the chains' default tables. */
final class Functions {
    /** Kept when a switch disconnects, since it goes on forwarding: the controller decides when chains move. */
    private final Map<String, Switch> lastSeen = new HashMap<>();
    private volatile List<Instance> instances = List.of();
    private volatile Fabric fabric = Fabric.UNKNOWN;
    private Map<String, Optional<String>> outages = Map.of();
    private DefaultRoutes routes = DefaultRoutes.NONE;
    private DefaultTables defaults = DefaultTables.NONE;
    private List<Object> defaultsFrom = List.of();
    private Fabric remembered = Fabric.UNKNOWN;
    private Set<Port> ports = Set.of();

    void follow(Fabric latest, Network network) {
        fabric = latest;
        instances = network.instances();
        lastSeen.keySet().removeIf(id -> network.node(id).isEmpty());
        lastSeen.putAll(latest.switches());
        remembered = new Fabric(lastSeen, latest.wires(), List.of(), latest.settled());
        ports = Attachment.portsOf(instances, latest);
    }

    void useDefaults(DefaultRoutes latest) {
        routes = latest;
    }

    /** Any thread may ask. */
    List<Instance> instances() {
        return instances;
    }

    /** Any thread may ask. */
    Optional<String> outage(Instance instance) {
        return Attachment.outage(instance, fabric);
    }

    /** Returns whether {@link #outage} may answer otherwise than at the previous call. */
    boolean takeChanged() {
        var before = outages;
        outages = instances.stream().collect(Collectors.toMap(Instance::id, this::outage));
        return !outages.equals(before);
    }

    /** Returns the switches and links, with the switches that are away. */
    Fabric remembered() {
        return remembered;
    }

    DefaultTables defaults() {
        return defaults;
    }

    void compileDefaults(Network network, Routing routing) {
        var names = instances.stream().map(Instance::function).collect(Collectors.toSet());
        var nodes = network.nodes().stream().map(Node::id).collect(Collectors.toSet());
        var inputs = List.of(routes, names, nodes, routing);
        if (!inputs.equals(defaultsFrom)) {
            defaultsFrom = inputs;
            defaults = DefaultTables.of(routes, names, nodes, routing);
        }
    }

    /** Returns a switch without the ports of its instances, so that nothing takes them for hosts' ports. */
    Switch withoutInstances(Switch node) {
        var roles = new HashMap<>(node.ports());
        roles.keySet().removeIf(port -> node.mirrors().contains(port) || ports.contains(new Port(node.id(), port)));
        return new Switch(node.id(), node.connection(), roles);
    }

    /** Returns the hosts but for those that were seen behind an instance's port before it was known as that. */
    Map<Long, Port> realHosts(Map<Long, Port> hosts) {
        var real = new HashMap<>(hosts);
        real.values().removeAll(ports);
        return Map.copyOf(real);
    }

    /** Returns the flows of a switch that belong to no single chain. */
    Stream<Flow> flows(Switch node) {
        return Stream.concat(defaults.flows(node), ports.stream().filter(port -> port.switchId().equals(node.id()))
            .flatMap(port -> BaseTables.fromInstance(port.number())));
    }
}
