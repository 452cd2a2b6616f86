/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.fabric;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wayline.api.device.Host;

/**
 * The structure of the OpenFlow network at one moment, without measurements.
 *
 * @param switches the connected switches, by id
 * @param wires for each direction of a working link, the port where it ends, by the port where it begins
 * @param hosts the hosts on edge ports
 * @param settled false for a while after the start, when switches, links and hosts may be missing only because they
 *        have not been found again; nothing may be removed from a switch, or rewritten, on such knowledge
 * @param silent the instances of functions that have stopped answering at their addresses
 */
public record Fabric(Map<String, Switch> switches, Map<Port, Port> wires, List<Host> hosts, boolean settled,
        Set<String> silent) {
    /** The name of the network of all OpenFlow switches. */
    public static final String NETWORK = "openflow";
    public static final Fabric UNKNOWN = new Fabric(Map.of(), Map.of(), List.of(), false);

    public Fabric {
        switches = Map.copyOf(switches);
        wires = Map.copyOf(wires);
        hosts = List.copyOf(hosts);
        silent = Set.copyOf(silent);
    }

    public Fabric(Map<String, Switch> switches, Map<Port, Port> wires, List<Host> hosts, boolean settled) {
        this(switches, wires, hosts, settled, Set.of());
    }

    /** Returns a port's role. One that is not known counts as down. */
    public Switch.Role role(Port port) {
        return Optional.ofNullable(switches.get(port.switchId())).map(node -> node.ports().get(port.number()))
            .orElse(Switch.Role.DOWN);
    }
}
