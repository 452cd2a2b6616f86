/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wayline.api.device.DefaultRoutes;
import org.wayline.openflow.fabric.Switch;
import org.wayline.openflow.forwarding.table.Action;
import org.wayline.openflow.forwarding.table.EntryId;
import org.wayline.openflow.forwarding.table.Flow;
import org.wayline.openflow.forwarding.table.Match;
import org.wayline.openflow.forwarding.table.Match.Field;
import org.wayline.openflow.forwarding.table.Table;

/**
 * The flows that all service chains share: on each switch, the port for a next function and a destination. They only
 * lead over links. Handing a packet to an instance or a host takes a flow of its own chain.
 */
public final class DefaultTables {
    public static final DefaultTables NONE = new DefaultTables();
    /** The labels from here on are the chains'. */
    static final int FIRST_LABEL = 3 << 18;
    static final int PRIORITY = 2;
    /** Takes the packets for which there is no correction to the default entries. */
    static final Flow MISS = Flow.of(Table.CORRECT, 1, Match.ANY, List.of(), Table.DEFAULT);
    private static final int LABELS = 1 << 18;

    private final Map<String, Map<Long, Flow>> bySwitch = new HashMap<>();

    private DefaultTables() {
    }

    /** If two keys get one label, the first has the entry, and the chains of the other get corrections. */
    public static DefaultTables of(DefaultRoutes routes, Set<String> functions, Set<String> nodes, Routing routing) {
        var tables = new DefaultTables();
        var keys = functions.isEmpty() ? List.<Optional<String>>of()
            : Stream.concat(Stream.of(Optional.<String>empty()), functions.stream().sorted().map(Optional::of))
                .toList();
        for (var destination : new TreeSet<>(nodes)) {
            for (var function : keys) {
                int label = label(function, destination);
                for (var node : nodes) {
                    var flows = tables.bySwitch.computeIfAbsent(node, unused -> new HashMap<>());
                    if (routes.next(node, function, destination).orElse(null) instanceof DefaultRoutes.OverLink over) {
                        routing.hop(over.link()).ifPresent(hop -> flows.putIfAbsent((long) label, Flow.of(Table.DEFAULT,
                            PRIORITY, labelled(label), List.of(new Action.Output(hop.from().number())))));
                    }
                }
            }
        }
        return tables;
    }

    /** Returns a switch's flows. It has none while the network has no instances. */
    public Stream<Flow> flows(Switch node) {
        var flows = bySwitch.get(node.id());
        return flows == null ? Stream.empty() : Stream.concat(Stream.concat(Stream.of(MISS), flows.values().stream()),
            BaseTables.ports(node, Switch.Role.TRUNK).stream().map(DefaultTables::gate));
    }

    /** Returns the default entry that makes a correction needless, or else the entry itself. */
    public Placed standIn(Placed placed) {
        if (placed.entry() instanceof Flow flow && flow.table() == Table.CORRECT
                && !flow.match().fields().containsKey(Field.IN_PORT)) {
            var usual = bySwitch.getOrDefault(placed.switchId(), new HashMap<>())
                .get(flow.match().fields().get(Field.LABEL));
            if (usual != null && usual.actions().equals(flow.actions())) {
                return new Placed(placed.switchId(), usual);
            }
        }
        return placed;
    }

    static int label(Optional<String> function, String destination) {
        return FIRST_LABEL + (int) EntryId.digest(LABELS, function, destination);
    }

    static Match labelled(int label) {
        return Match.of(Field.ETH_TYPE, Match.MPLS).and(Field.LABEL, label);
    }

    /** Returns the flow that lets labelled packets from another switch into the chains' tables. */
    static Flow gate(long port) {
        return Flow.of(Table.ENTRY, Priorities.CHAIN_LABEL,
            Match.of(Field.IN_PORT, port).and(Field.ETH_TYPE, Match.MPLS), List.of(), Table.CORRECT);
    }
}
