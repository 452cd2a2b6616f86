/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.compile;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.request.TrafficClass;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.forwarding.table.Flow;
import org.wayline.openflow.forwarding.table.Match;
import org.wayline.openflow.forwarding.table.Match.Field;
import org.wayline.openflow.forwarding.table.Meter;
import org.wayline.openflow.forwarding.table.Table;

/**
 * The flows of one switch that steer packets from its hosts into the intents that begin there.
 *
 * @param programs those intents, oldest first
 * @param unmetered the ones whose meter the switch refused
 * @param hosts the port of each host in the network, by Ethernet address
 * @param edgePorts the ports where hosts can be
 * @param byDefault whether Wayline forwards between hosts
 */
public record Ingress(List<Program> programs, Set<IntentId> unmetered, Map<Long, Port> hosts, List<Long> edgePorts,
        boolean byDefault) {
    static final TrafficMatch EVERYTHING = new TrafficMatch(Optional.empty(), Optional.empty(), Set.of(),
        OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());
    /** More than the source prefix and the other fields can add to a priority. */
    private static final int PER_DESTINATION_BIT = 140;

    public Ingress {
        programs = List.copyOf(programs);
        unmetered = Set.copyOf(unmetered);
        hosts = Map.copyOf(hosts);
        edgePorts = List.copyOf(edgePorts);
    }

    /** Returns each intent's flows. Where two matches overlap and neither is more specific, the older intent wins. */
    public Map<IntentId, Steered> compile() {
        var claims = new HashMap<List<Object>, List<Claim>>();
        var result = new HashMap<IntentId, Steered>();
        for (var program : programs) {
            var deployment = program.deployment();
            var match = matchOf(deployment);
            result.put(deployment.id(), match.map(wanted -> steer(program, wanted, claims.computeIfAbsent(
                List.of(priority(deployment, wanted), wanted.destination().<Object>map(Function.identity())
                    .orElse(deployment.destination())), unused -> new ArrayList<>())))
                .orElse(new Steered(Map.of(), Optional.empty(), Optional.of("it has no match"), List.of())));
        }
        return result;
    }

    private Steered steer(Program program, TrafficMatch wanted, List<Claim> claims) {
        var deployment = program.deployment();
        var flows = new LinkedHashMap<Flow, Aggregate>();
        var meter = program.meter().map(Meter::id).filter(id -> !unmetered.contains(deployment.id()));
        var macs = hostsAt(hosts, deployment.destination());
        Optional<IntentId> rival = Optional.empty();
        for (var entrance : program.entrances()) {
            var owner = new Aggregate(deployment.id(), entrance.trafficClass());
            for (var selector : selectors(deployment, wanted, entrance.etherType(), entrance.trafficClass())) {
                var earlier = claims.stream().filter(claim -> claim.match().overlaps(selector)).findFirst();
                if (earlier.isPresent()) {
                    rival = earlier.map(Claim::intent);
                    continue;
                }
                claims.add(new Claim(deployment.id(), selector));
                expand(selector, wanted, macs).forEach(match -> flows.put(Flow.steering(owner,
                    byDefault ? Table.STEER : Table.ENTRY, priority(deployment, wanted), match, meter,
                    entrance.actions(), entrance.actions().isEmpty() ? Optional.of(Table.DELIVER) : Optional.empty()),
                    owner));
            }
        }
        return new Steered(flows, rival,
            idleness(deployment.source(), edgePorts, deployment.destination(), wanted, macs), List.of());
    }

    static List<Long> hostsAt(Map<Long, Port> hosts, String node) {
        return hosts.keySet().stream().filter(mac -> hosts.get(mac).switchId().equals(node)).toList();
    }

    static Optional<String> idleness(String source, List<Long> edgePorts, String destination, TrafficMatch wanted,
            List<Long> macs) {
        return edgePorts.isEmpty() ? Optional.of(source + " has no port for hosts")
            : Optional.of("no host at " + destination + " has spoken yet")
                .filter(unused -> wanted.destination().isEmpty() && macs.isEmpty());
    }

    /** Narrows a selector to unicast, and without a destination prefix to the hosts at the last switch. */
    static Stream<Match> addressed(Match selector, TrafficMatch wanted, List<Long> macs) {
        return wanted.destination().isPresent() ? Stream.of(selector.and(Field.ETH_GROUP_BIT, 0))
            : macs.stream().map(mac -> selector.and(Field.ETH_DESTINATION, mac));
    }

    /** Without default forwarding, the flows lie in the shared table, and so must name the edge ports themselves. */
    private Stream<Match> expand(Match selector, TrafficMatch wanted, List<Long> macs) {
        var matches = addressed(selector, wanted, macs);
        return byDefault ? matches
            : matches.flatMap(match -> edgePorts.stream().map(port -> match.and(Field.IN_PORT, port)));
    }

    private static Optional<TrafficMatch> matchOf(Deployment deployment) {
        return deployment.id().kind() != IntentKind.QOS_POLICY ? deployment.match()
            : deployment.match().or(() -> Optional.of(EVERYTHING));
    }

    static List<Match> selectors(Deployment deployment, TrafficMatch wanted, int etherType,
            Optional<TrafficClass> trafficClass) {
        var fields = new EnumMap<Field, Long>(Map.of(Field.ETH_TYPE, (long) etherType));
        wanted.protocol().ifPresent(value -> fields.put(Field.PROTOCOL, (long) value));
        wanted.sourcePort().ifPresent(value -> fields.put(Field.SOURCE_PORT, (long) value));
        wanted.destinationPort().ifPresent(value -> fields.put(Field.DESTINATION_PORT, (long) value));
        var match = new Match(fields, wanted.source().filter(prefix -> prefix.length() > 0),
            wanted.destination().filter(prefix -> prefix.length() > 0));
        if (trafficClass.isEmpty() && wanted.dscp().isEmpty()) {
            return List.of(match);
        }
        return trafficClass.map(served -> deployment.dscp().getOrDefault(served, Set.of()))
            .orElse(wanted.dscp()).stream().sorted().map(dscp -> match.and(Field.DSCP, dscp)).toList();
    }

    /**
     * The longer destination prefix wins, and the hosts at a switch rank just above the prefix of length 0. Then a
     * match that narrows another in any field wins.
     */
    static int priority(Deployment deployment, TrafficMatch match) {
        int destination = match.destination().map(prefix -> prefix.length() == 0 ? 0 : prefix.length() + 1).orElse(1);
        boolean ownDscp = deployment.id().kind() != IntentKind.QOS_POLICY && !match.dscp().isEmpty();
        return Priorities.STEERING + destination * PER_DESTINATION_BIT
            + match.source().map(prefix -> prefix.length() + 1).orElse(0)
            + (match.destinationPort().isPresent() ? 4 : 0) + (match.sourcePort().isPresent() ? 2 : 0)
            + (match.protocol().isPresent() ? 2 : 0) + (ownDscp ? 1 : 0);
    }

    /**
     * What is steered into one intent.
     *
     * @param flows its flows, each with the aggregate that it counts
     * @param rival an older intent that takes some or all of its packets
     * @param idle why nothing is steered into it, if that is no fault
     * @param others a chain's guards, and the flows that steer its return traffic
     */
    public record Steered(Map<Flow, Aggregate> flows, Optional<IntentId> rival, Optional<String> idle,
            List<Placed> others) {
        public Steered {
            flows = Map.copyOf(flows);
            others = List.copyOf(others);
        }

        public Steered and(Steered more) {
            var all = new HashMap<>(flows);
            all.putAll(more.flows);
            return new Steered(all, rival.or(more::rival), idle.or(more::idle),
                Stream.concat(others.stream(), more.others.stream()).toList());
        }
    }

    private record Claim(IntentId intent, Match match) {
    }
}
