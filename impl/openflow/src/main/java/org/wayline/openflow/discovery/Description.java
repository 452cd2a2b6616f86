/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.util.Map;
import org.wayline.api.network.Node;

/**
 * What a connected switch says of itself.
 *
 * @param id OpenDaylight's name, such as {@code openflow:1}
 * @param address where its session comes from; a new session has a new TCP port
 * @param product its hardware and software
 * @param ports its physical ports, by number
 */
public record Description(String id, String address, String product, Map<Long, Socket> ports) {
    private static final int OPEN_VSWITCH_LABELS = 3;

    public Description {
        ports = Map.copyOf(ports);
    }

    /** Returns the switch as a node. OpenFlow cannot ask for the label depth, so it is known by product. */
    Node node() {
        return product.contains("Open vSwitch") ? Node.of(id).withMaxSids(OPEN_VSWITCH_LABELS) : Node.of(id);
    }

    /**
     * A physical port.
     *
     * @param name the switch's name for it
     * @param mac its Ethernet address, as a number
     * @param up whether it is enabled and has a carrier
     * @param speedKbps its speed, or 0 if the switch does not tell
     */
    public record Socket(String name, long mac, boolean up, long speedKbps) {
    }
}
