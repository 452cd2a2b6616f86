/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.fabric.Switch;
import org.wayline.openflow.fabric.Switch.Role;
import org.wayline.openflow.forwarding.table.Action;
import org.wayline.openflow.forwarding.table.Flow;
import org.wayline.openflow.forwarding.table.Match;
import org.wayline.openflow.forwarding.table.Match.Field;
import org.wayline.openflow.forwarding.table.Table;

/**
 * The flows of one switch that belong to no intent: discovery, default forwarding, and delivery to hosts.
 *
 * @param node the switch
 * @param hosts the port of each host in the network, by Ethernet address
 * @param byDefault whether Wayline forwards between hosts
 * @param yields whether another application has a catch-all flow, which learning hosts would shadow
 * @param flooded the trunk ports of this switch that are on the spanning tree
 * @param egress whether an intent ends here
 */
public record BaseTables(Switch node, Map<Long, Port> hosts, boolean byDefault, boolean yields, Set<Long> flooded,
        boolean egress) {
    private static final int ICMPV6 = 58;
    /** Router solicitation and advertisement, and neighbour solicitation and advertisement. */
    private static final List<Integer> NEIGHBOUR_DISCOVERY = List.of(133, 134, 135, 136);
    private static final List<Action> COPY = List.of(new Action.ToController());
    private static final int FALLBACK = 1;
    private static final int BY_HOST = 2;
    private static final int EXCEPTION = 3;

    public BaseTables {
        hosts = Map.copyOf(hosts);
        flooded = Set.copyOf(flooded);
    }

    /** Returns the flows that discovery needs. None takes the place of another flow, whatever is yet unknown. */
    public List<Flow> discovery() {
        var flows = new ArrayList<Flow>();
        flows.add(Flow.of(Table.ENTRY, Priorities.PROBE, Match.of(Field.ETH_TYPE, Match.LLDP), COPY));
        if (byDefault || !yields) {
            ports(node, Role.EDGE).forEach(port ->
                flows.add(Flow.of(Table.ENTRY, Priorities.FROM_EDGE, from(port), List.of(), Table.LEARN)));
        }
        flows.add(Flow.of(Table.LEARN, EXCEPTION, Match.of(Field.ETH_TYPE, Match.ARP), COPY, Table.CLASSIFY));
        for (int type : NEIGHBOUR_DISCOVERY) {
            flows.add(Flow.of(Table.LEARN, EXCEPTION, Match.of(Field.ETH_TYPE, Match.IPV6).and(Field.PROTOCOL, ICMPV6)
                .and(Field.ICMPV6_TYPE, type), COPY, Table.CLASSIFY));
        }
        flows.add(Flow.of(Table.LEARN, FALLBACK, Match.ANY, COPY, Table.CLASSIFY));
        flows.add(Flow.of(Table.CLASSIFY, FALLBACK, Match.ANY, List.of(), Table.STEER));
        return flows;
    }

    /** Returns all the flows. */
    public List<Flow> all(Trunks trunks) {
        var flows = discovery();
        flows.add(Flow.of(Table.DELIVER, FALLBACK, Match.ANY, outputs(ports(node, Role.EDGE).stream())));
        hosts.forEach((mac, port) -> {
            if (port.switchId().equals(node.id())) {
                addLocalHost(flows, mac, port.number());
            } else if (byDefault) {
                trunks.portTowards(node.id(), mac, port).ifPresent(next -> addRemoteHost(flows, mac, next));
            }
        });
        if (byDefault) {
            addDefaults(flows);
        } else {
            node.ports().keySet().stream().filter(port -> node.ports().get(port) != Role.TRUNK)
                .forEach(port -> flows.add(dropLabelled(from(port))));
        }
        return flows;
    }

    /** Returns the ports of a switch that have a role, in order. */
    public static List<Long> ports(Switch node, Role role) {
        return node.ports().keySet().stream().filter(port -> node.ports().get(port) == role).sorted().toList();
    }

    /** Returns the flows for what comes from an instance and belongs to no chain: only signs of life are kept. */
    public static Stream<Flow> fromInstance(long port) {
        return Stream.of(Flow.of(Table.ENTRY, Priorities.FROM_INSTANCE, from(port), List.of()),
            Flow.of(Table.ENTRY, Priorities.INSTANCE_SPEAKS, from(port).and(Field.ETH_TYPE, Match.ARP), COPY),
            Flow.of(Table.ENTRY, Priorities.INSTANCE_SPEAKS, from(port).and(Field.ETH_TYPE, Match.IPV6)
                .and(Field.PROTOCOL, ICMPV6).and(Field.ICMPV6_TYPE, NEIGHBOUR_DISCOVERY.getLast()), COPY));
    }

    private void addLocalHost(List<Flow> flows, long mac, long port) {
        flows.add(Flow.of(Table.LEARN, BY_HOST, from(port).and(Field.ETH_SOURCE, mac), List.of(), Table.CLASSIFY));
        flows.add(toHost(Table.DELIVER, mac, port));
        if (byDefault) {
            flows.add(toHost(Table.FORWARD, mac, port));
        }
    }

    private void addRemoteHost(List<Flow> flows, long mac, long port) {
        flows.add(toHost(Table.FORWARD, mac, port));
        if (egress) {
            // An intent's prefix may cover hosts beyond its end, even back the way that it came.
            flows.add(toHost(Table.DELIVER, mac, port));
            flows.add(Flow.of(Table.DELIVER, EXCEPTION, from(port).and(Field.ETH_DESTINATION, mac),
                List.of(new Action.Return())));
        }
    }

    private void addDefaults(List<Flow> flows) {
        flows.add(dropLabelled(Match.ANY));
        ports(node, Role.TRUNK).forEach(port ->
            flows.add(Flow.of(Table.ENTRY, Priorities.FROM_TRUNK, from(port), List.of(), Table.FORWARD)));
        flows.add(Flow.of(Table.STEER, FALLBACK, Match.ANY, List.of(), Table.FORWARD));
        // A flood is also accepted only from the tree, so either end of a link can take it out.
        var open = Stream.concat(ports(node, Role.EDGE).stream(), flooded.stream()).sorted().toList();
        for (long port : open) {
            flows.add(Flow.of(Table.FORWARD, FALLBACK, from(port),
                outputs(open.stream().filter(other -> other != port))));
        }
    }

    private static Flow toHost(Table table, long mac, long port) {
        return Flow.of(table, BY_HOST, Match.of(Field.ETH_DESTINATION, mac), List.of(new Action.Output(port)));
    }

    private static Flow dropLabelled(Match match) {
        return Flow.of(Table.ENTRY, Priorities.UNTRUSTED_LABEL, match.and(Field.ETH_TYPE, Match.MPLS), List.of());
    }

    private static Match from(long port) {
        return Match.of(Field.IN_PORT, port);
    }

    private static List<Action> outputs(Stream<Long> ports) {
        return ports.<Action>map(Action.Output::new).toList();
    }
}
