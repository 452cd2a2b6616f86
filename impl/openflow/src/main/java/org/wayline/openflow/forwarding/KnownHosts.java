/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wayline.openflow.fabric.Fabric;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.fabric.Switch;
import org.wayline.openflow.forwarding.compile.ChainCompiler;
import org.wayline.openflow.forwarding.table.HeldFlow;
import org.wayline.openflow.forwarding.table.Match;
import org.wayline.openflow.forwarding.table.Match.Field;

/**
 * Where the hosts are. After a restart discovery hears of a host only when it next asks for a neighbour, so until
 * then the switches' own tables say where it is.
 */
final class KnownHosts {
    private final Map<Long, Port> recovered = new HashMap<>();

    void recover(String switchId, List<HeldFlow> flows) {
        for (var flow : flows) {
            var fields = flow.match().fields();
            if (fields.containsKey(Field.ETH_SOURCE) && fields.containsKey(Field.IN_PORT)
                    && !ChainCompiler.isTag(fields.get(Field.ETH_SOURCE))) {
                recovered.put(fields.get(Field.ETH_SOURCE), new Port(switchId, fields.get(Field.IN_PORT)));
            }
        }
    }

    /** Returns the port of each host, by Ethernet address. */
    Map<Long, Port> in(Fabric fabric) {
        var hosts = new HashMap<Long, Port>();
        fabric.hosts().forEach(host -> hosts.put(Match.mac(host.mac()), Port.parse(host.port())));
        recovered.keySet().removeAll(hosts.keySet());
        recovered.values().removeIf(port -> !mayHaveHosts(fabric, port));
        hosts.putAll(recovered);
        return Map.copyOf(hosts);
    }

    private static boolean mayHaveHosts(Fabric fabric, Port port) {
        var role = fabric.role(port);
        return role == Switch.Role.EDGE || role == Switch.Role.UNKNOWN;
    }
}
