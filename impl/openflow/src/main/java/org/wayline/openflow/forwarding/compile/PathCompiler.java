/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.Route;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.forwarding.table.Action;
import org.wayline.openflow.forwarding.table.Flow;
import org.wayline.openflow.forwarding.table.Group;
import org.wayline.openflow.forwarding.table.Group.Bucket;
import org.wayline.openflow.forwarding.table.Match;
import org.wayline.openflow.forwarding.table.Match.Field;
import org.wayline.openflow.forwarding.table.Meter;
import org.wayline.openflow.forwarding.table.Table;

/**
 * Turns a deployment into label-switched paths. The ingress chooses a path for each flow and pushes its labels. Every
 * other switch matches a label together with the port where it is due, so no host can send one in.
 */
public final class PathCompiler {
    /** Stands for any edge port. */
    static final long FROM_HOST = -1;
    /**
     * Open vSwitch deals out 16 to 64 hash values among the buckets, the more the smaller the least weight is, and
     * below this percentage falls back to a hash that skews the weights.
     */
    private static final int FINEST_WEIGHT = 2;

    private final Set<Placed> paths = new LinkedHashSet<>();
    private final Set<Placed> backups = new LinkedHashSet<>();
    private final Deployment deployment;
    private final Legs legs;
    private final int salt;
    private int labelDepth;

    private PathCompiler(Routing routing, Deployment deployment, int salt) {
        this.deployment = deployment;
        this.salt = salt;
        legs = new Legs(routing, deployment, salt);
    }

    /**
     * Compiles a deployment. Another salt gives other labels and ids.
     *
     * @throws InvalidInputException if the routing lacks a link that it needs
     */
    public static Program compile(Routing routing, Deployment deployment, int salt) {
        return new PathCompiler(routing, deployment, salt).program();
    }

    private Program program() {
        var byClass = deployment.routes().stream()
            .collect(Collectors.groupingBy(Route::trafficClass, LinkedHashMap::new, Collectors.toList()));
        var entrances = new ArrayList<Program.Entrance>();
        for (int etherType : etherTypes(deployment)) {
            byClass.forEach((trafficClass, routes) ->
                entrances.add(new Program.Entrance(trafficClass, etherType, enter(routes, etherType), false)));
        }
        backups.removeAll(paths);
        return new Program(deployment, List.copyOf(paths), List.copyOf(backups), meter(deployment, salt), entrances,
            labelDepth, List.of());
    }

    static Optional<Meter> meter(Deployment deployment, int salt) {
        return Optional.of(deployment.bandwidthKbps()).filter(kbps -> kbps > 0 && kbps <= Meter.MAX_KBPS)
            .map(kbps -> Meter.of(deployment.id(), kbps, salt));
    }

    static List<Integer> etherTypes(Deployment deployment) {
        return deployment.match().flatMap(match -> match.destination().or(match::source))
            .map(prefix -> List.of(prefix.isIpv6() ? Match.IPV6 : Match.IPV4)).orElse(List.of(Match.IPV4, Match.IPV6));
    }

    /** Lays the routes of one class, and returns the actions that send a packet down one of them. */
    private List<Action> enter(List<Route> routes, int etherType) {
        var starts = new ArrayList<Start>();
        for (var route : routes) {
            var stack = legs.of(route, etherType);
            if (stack.isEmpty()) {
                return List.of();
            }
            for (int i = 0; i < stack.size(); i++) {
                lay(stack.get(i), i == 0 ? List.of() : stack.get(i - 1).arrivals(), paths);
            }
            var firstHops = stack.getFirst().leaving(deployment.source());
            firstHops.forEach(hop -> starts.add(start(stack, hop, route.weight() / firstHops.size())));
        }
        if (starts.size() == 1) {
            var actions = new ArrayList<Action>();
            starts.getFirst().labels().forEach(label -> actions.addAll(push(label)));
            actions.add(starts.getFirst().exit());
            return actions;
        }
        // The choice comes before the push, since a switch may not hash the headers under a label.
        return List.of(group(deployment.source(), Group.Type.SELECT,
            refined(starts.stream().map(this::bucket).toList()), paths));
    }

    private Start start(List<Leg> stack, Hop hop, int weight) {
        var first = stack.getFirst();
        var labels = stack.stream().skip(first.popsOn(hop) ? 1 : 0).map(Leg::label).toList().reversed();
        labelDepth = Math.max(labelDepth, labels.size());
        return first.detours().containsKey(hop)
            ? new Start(weight, OptionalLong.empty(), labels, failover(first, hop, FROM_HOST))
            : new Start(weight, watch(hop), labels, new Action.Output(hop.from().number()));
    }

    /** A bucket can push only one label, so each further one takes a group of its own. */
    private Bucket bucket(Start start) {
        var actions = List.of(start.exit());
        for (int label : start.labels().reversed()) {
            var rest = actions.size() == 1 ? actions.getFirst() : group(deployment.source(), Group.Type.INDIRECT,
                List.of(new Bucket(0, OptionalLong.empty(), actions)), paths);
            actions = Stream.concat(push(label).stream(), Stream.of(rest)).toList();
        }
        return new Bucket(Math.max(start.weight(), FINEST_WEIGHT), start.watchedPort(), actions);
    }

    /** Splits a sliver off the heaviest bucket, which has the switch round the weights to 64ths, not to 16ths. */
    private static List<Bucket> refined(List<Bucket> buckets) {
        var heaviest = Collections.max(buckets, Comparator.comparingInt(Bucket::weight));
        if (heaviest.weight() < 2 * FINEST_WEIGHT) {
            return buckets;
        }
        var result = new ArrayList<>(buckets);
        result.set(buckets.indexOf(heaviest),
            new Bucket(heaviest.weight() - FINEST_WEIGHT, heaviest.watchedPort(), heaviest.actions()));
        result.add(new Bucket(FINEST_WEIGHT, heaviest.watchedPort(), heaviest.actions()));
        return result;
    }

    /** Adds a flow for each port where a packet can arrive with a leg's label on top. */
    private void lay(Leg leg, List<Port> entries, Set<Placed> into) {
        var ports = Stream.concat(entries.stream(), leg.hops().stream().filter(hop -> !leg.popsOn(hop)).map(Hop::to));
        for (var port : ports.toList()) {
            var match = Match.of(Field.IN_PORT, port.number()).and(Field.ETH_TYPE, Match.MPLS)
                .and(Field.LABEL, leg.label());
            into.add(new Placed(port.switchId(), port.switchId().equals(leg.end())
                ? Flow.of(Table.ENTRY, Priorities.LABEL, match, List.of(new Action.PopLabel(leg.payload())),
                    Table.DELIVER)
                : Flow.of(Table.ENTRY, Priorities.LABEL, match, onward(leg, port, into))));
        }
        leg.detours().values().forEach(detour -> lay(detour, List.of(), backups));
    }

    private List<Action> onward(Leg leg, Port arrival, Set<Placed> into) {
        var hops = leg.leaving(arrival.switchId());
        if (hops.size() > 1) {
            return List.of(group(arrival.switchId(), Group.Type.SELECT,
                hops.stream().map(hop -> new Bucket(1, watch(hop), cross(leg, hop, arrival.number()))).toList(), into));
        }
        var hop = hops.getFirst();
        return leg.detours().containsKey(hop) ? List.of(failover(leg, hop, arrival.number()))
            : cross(leg, hop, arrival.number());
    }

    private Action failover(Leg leg, Hop hop, long inPort) {
        var detour = leg.detours().get(hop);
        var turn = detour.hops().getFirst();
        return group(hop.source(), Group.Type.FAST_FAILOVER, List.of(new Bucket(0, watch(hop), cross(leg, hop, inPort)),
            new Bucket(0, watch(turn),
                List.of(new Action.SetLabel(detour.label()), Action.send(inPort, turn.from().number())))), paths);
    }

    private Action group(String switchId, Group.Type type, List<Bucket> buckets, Set<Placed> into) {
        var group = Group.of(type, buckets, salt);
        into.add(new Placed(switchId, group));
        return new Action.ToGroup(group.id());
    }

    private static List<Action> cross(Leg leg, Hop hop, long inPort) {
        var send = Action.send(inPort, hop.from().number());
        return leg.popsOn(hop) ? List.of(new Action.PopLabel(Match.MPLS), send) : List.of(send);
    }

    private static List<Action> push(int label) {
        return List.of(new Action.PushLabel(), new Action.SetLabel(label));
    }

    private static OptionalLong watch(Hop hop) {
        return OptionalLong.of(hop.from().number());
    }

    /** One way out of the ingress, with the labels to push, innermost first. */
    private record Start(int weight, OptionalLong watchedPort, List<Integer> labels, Action exit) {
    }
}
