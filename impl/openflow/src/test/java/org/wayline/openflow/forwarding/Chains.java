/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.wayline.api.device.ChainWay;
import org.wayline.api.device.DefaultRoutes;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.network.Instance;
import org.wayline.api.network.InstanceAccess;
import org.wayline.api.request.Priorities;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.fabric.Switch;

/** Instances in a {@link Simulation}, and chains through them. An instance's function is its id without the digit. */
record Chains(Simulation network) {
    static final IntentId ID = new IntentId(IntentKind.SERVICE_CHAIN, "chain");

    /** Plugs in an instance. The controller hears of it with the next update. */
    Instance add(String id, int node, boolean twoPorts, String mac) {
        var port = new Port(Simulation.id(node), 100L + 2L * network.appliances.size());
        var back = new Port(port.switchId(), port.number() + (twoPorts ? 1 : 0));
        var instance = new Instance(id, id.replaceAll("\\d", ""), port.switchId(), OptionalLong.empty(), 0,
            new InstanceAccess(Optional.of(port.id()), Optional.of(back.id()), Optional.ofNullable(mac),
                Optional.empty(), OptionalInt.empty(), Optional.empty()), Optional.empty());
        network.appliances.put(port, instance);
        network.roles.put(port, Switch.Role.EDGE);
        network.roles.put(back, Switch.Role.EDGE);
        return instance;
    }

    void announce() {
        network.want();
        network.discover();
    }

    /** Returns stages through some instances, over paths of fewest links or over random ones. */
    List<ChainWay.Stage> stages(int from, int to, List<Instance> stops, boolean shortest) {
        var stages = new ArrayList<ChainWay.Stage>();
        int at = from;
        for (var stop : Stream.concat(stops.stream().map(Optional::of), Stream.of(Optional.<Instance>empty()))
                .toList()) {
            int next = stop.map(instance -> number(instance.node())).orElse(to);
            var paths = network.paths(at, next);
            stages.add(new ChainWay.Stage(shortest ? shortest(at, next)
                : paths.get(network.random.nextInt(paths.size())), List.of(), stop));
            at = next;
        }
        return stages;
    }

    Deployment chain(IntentId id, int from, int to, List<Instance> stops, boolean symmetric, TrafficMatch match) {
        return deployment(id, from, to, match, new ChainWay(stages(from, to, stops, false),
            symmetric ? stages(to, from, stops.reversed(), false) : List.of(), symmetric));
    }

    /** Returns tables that lead to the one instance of each function by the fewest links. */
    DefaultRoutes defaults() {
        return (node, function, destination) -> {
            var end = network.appliances.values().stream().filter(each -> function.equals(Optional.of(each.function())))
                .map(Instance::node).findFirst().orElse(destination);
            return shortest(number(node), number(end)).stream().findFirst().map(DefaultRoutes.OverLink::new);
        };
    }

    static Deployment deployment(IntentId id, int from, int to, TrafficMatch match, ChainWay way) {
        return new Deployment(id, Simulation.id(from), Simulation.id(to), List.of(), 1000, OptionalLong.empty(),
            Optional.ofNullable(match), Map.of(), Priorities.USUAL, Optional.of(way));
    }

    /** Returns the links and instances that a packet is to cross. */
    static List<String> trail(List<ChainWay.Stage> stages) {
        return stages.stream().flatMap(stage ->
            Stream.concat(stage.links().stream(), stage.instance().map(Instance::id).stream())).toList();
    }

    private List<String> shortest(int from, int to) {
        return Collections.min(network.paths(from, to), Comparator.comparingInt(List::size));
    }

    private static int number(String node) {
        return Integer.parseInt(node.substring(node.indexOf(':') + 1));
    }
}
