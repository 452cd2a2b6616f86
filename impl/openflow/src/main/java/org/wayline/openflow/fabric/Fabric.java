/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.fabric;

import java.util.List;
import java.util.Map;
import org.wayline.api.device.Host;

/**
 * The structure of the OpenFlow network at one moment, without measurements.
 *
 * @param switches the connected switches, by id
 * @param wires for each direction of a working link, the port where it ends, by the port where it begins
 * @param hosts the hosts on edge ports
 * @param settled false for a while after the start, when switches, links and hosts may be missing only because they
 *        have not been found again; nothing may be removed from a switch, or rewritten, on such knowledge
 */
public record Fabric(Map<String, Switch> switches, Map<Port, Port> wires, List<Host> hosts, boolean settled) {
    /** The name of the network of all OpenFlow switches. */
    public static final String NETWORK = "openflow";
    public static final Fabric UNKNOWN = new Fabric(Map.of(), Map.of(), List.of(), false);

    public Fabric {
        switches = Map.copyOf(switches);
        wires = Map.copyOf(wires);
        hosts = List.copyOf(hosts);
    }
}
