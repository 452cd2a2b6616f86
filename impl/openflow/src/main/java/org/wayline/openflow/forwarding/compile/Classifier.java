/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.network.Prefix;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.fabric.Switch;
import org.wayline.openflow.forwarding.table.Flow;
import org.wayline.openflow.forwarding.table.Match;
import org.wayline.openflow.forwarding.table.Match.Field;
import org.wayline.openflow.forwarding.table.Meter;
import org.wayline.openflow.forwarding.table.Table;

/**
 * The flows of one switch that take its hosts' packets into service chains. Just below each lies a guard that drops
 * the same packets. It needs no path, so it is there as long as the chain is known, and nothing slips by.
 *
 * @param node the switch
 * @param guarded the chains that have an end here
 * @param programs the programs of those that get traffic, oldest first
 * @param unmetered the chains whose meter the switch refused
 * @param hosts the port of each host in the network, by Ethernet address
 * @param byDefault whether Wayline forwards between hosts
 */
public record Classifier(Switch node, List<Deployment> guarded, List<Program> programs, Set<IntentId> unmetered,
        Map<Long, Port> hosts, boolean byDefault) {
    private static final int FLOODED = 2;
    private static final int EXEMPT = 3;
    private static final int LEAST_GUARD = 10;
    /** IP's own multicast and broadcast, which DHCP and neighbour discovery need. */
    private static final List<Match> TO_GROUPS =
        List.of(toGroups(Match.IPV4, "224.0.0.0/3"), toGroups(Match.IPV6, "ff00::/8"));

    public Classifier {
        guarded = List.copyOf(guarded);
        programs = List.copyOf(programs);
        unmetered = Set.copyOf(unmetered);
        hosts = Map.copyOf(hosts);
    }

    /** Returns each chain's flows. Of the steering flows, those of the forward direction count its traffic. */
    public Map<IntentId, Ingress.Steered> compile() {
        var result = new HashMap<IntentId, Ingress.Steered>();
        guarded.stream().flatMap(this::beginningHere).forEach(direction ->
            result.merge(direction.deployment().id(), guard(direction), Ingress.Steered::and));
        var claims = new ArrayList<Claim>();
        for (var program : programs) {
            beginningHere(program.deployment()).forEach(direction ->
                result.merge(program.deployment().id(), steer(program, direction, claims), Ingress.Steered::and));
        }
        return result;
    }

    private Stream<Direction> beginningHere(Deployment deployment) {
        return Direction.of(deployment).stream().filter(direction -> direction.source().equals(node.id()));
    }

    private Ingress.Steered guard(Direction direction) {
        var flows = new ArrayList<Flow>();
        var edges = BaseTables.ports(node, Switch.Role.EDGE);
        var selectors = direction.etherTypes().stream().flatMap(type -> direction.selectors(type).stream())
            .flatMap(selector -> Stream.of(selector, asFragment(selector))).distinct().toList();
        for (var match : selectors.stream().flatMap(selector -> expand(direction, selector)).toList()) {
            flows.add(Flow.of(Table.CLASSIFY, priority(direction), match, List.of()));
            if (!byDefault) {
                edges.forEach(port -> flows.add(Flow.of(Table.ENTRY, Priorities.TO_CHAIN,
                    match.and(Field.IN_PORT, port), List.of(), Table.CLASSIFY)));
            }
        }
        if (byDefault) {
            // A flood would carry the packets for an unknown host, or those in a broadcast frame, to the last switch.
            selectors.forEach(selector -> flows.add(Flow.of(Table.CLASSIFY, FLOODED, selector, List.of())));
            TO_GROUPS.forEach(match -> flows.add(Flow.of(Table.CLASSIFY, EXEMPT, match, List.of(), Table.STEER)));
        }
        if (byDefault && direction.match().destination().isEmpty()) {
            hosts.keySet().forEach(mac -> flows.add(
                Flow.of(Table.CLASSIFY, EXEMPT, Match.of(Field.ETH_DESTINATION, mac), List.of(), Table.STEER)));
        }
        return new Ingress.Steered(Map.of(), Optional.empty(), Ingress.idleness(node.id(), edges,
            direction.destination(), direction.match(), macs(direction)), placed(flows));
    }

    private Ingress.Steered steer(Program program, Direction direction, List<Claim> claims) {
        var id = program.deployment().id();
        var owner = new Aggregate(id, Optional.empty());
        var meter = program.meter().map(Meter::id).filter(unused -> !direction.back() && !unmetered.contains(id));
        int priority = priority(direction) + 1;
        var flows = new LinkedHashMap<Flow, Aggregate>();
        Optional<IntentId> rival = Optional.empty();
        for (var entrance : program.entrances().stream().filter(way -> way.back() == direction.back()).toList()) {
            for (var match : direction.selectors(entrance.etherType()).stream()
                    .flatMap(selector -> expand(direction, selector)).toList()) {
                var earlier = claims.stream().filter(claim -> claim.priority == priority && claim.match.overlaps(match))
                    .map(Claim::chain).findFirst();
                if (earlier.isEmpty()) {
                    claims.add(new Claim(id, priority, match));
                    flows.put(Flow.steering(owner, Table.CLASSIFY, priority, match, meter, entrance.actions(),
                        Optional.of(Table.DELIVER).filter(unused -> entrance.actions().isEmpty())), owner);
                } else if (!id.equals(earlier.orElseThrow())) {
                    rival = earlier;
                }
            }
        }
        return direction.back() ? new Ingress.Steered(Map.of(), rival, Optional.empty(), placed(flows.keySet()))
            : new Ingress.Steered(flows, rival, Optional.empty(), List.of());
    }

    private Stream<Match> expand(Direction direction, Match selector) {
        return Ingress.addressed(selector, direction.match(), macs(direction));
    }

    private List<Long> macs(Direction direction) {
        return Ingress.hostsAt(hosts, direction.destination());
    }

    private List<Placed> placed(Collection<Flow> flows) {
        return flows.stream().map(flow -> new Placed(node.id(), flow)).toList();
    }

    /** A switch takes the ports of an IP fragment for 0, so a large datagram would pass by a match on a port. */
    private static Match asFragment(Match selector) {
        var fields = new EnumMap<>(selector.fields());
        Stream.of(Field.SOURCE_PORT, Field.DESTINATION_PORT)
            .forEach(port -> fields.computeIfPresent(port, (unused, number) -> 0L));
        return new Match(fields, selector.source(), selector.destination());
    }

    private static Match toGroups(long etherType, String prefix) {
        return new Match(Map.of(Field.ETH_TYPE, etherType, Field.ETH_GROUP_BIT, 1L), Optional.empty(),
            Optional.of(Prefix.parse(prefix)));
    }

    /** Chains rank among themselves as other intents do, with room for a guard under each. */
    private static int priority(Direction direction) {
        return LEAST_GUARD + 2 * (Ingress.priority(direction.deployment(), direction.match()) - Priorities.STEERING);
    }

    private record Claim(IntentId chain, int priority, Match match) {
    }
}
