/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.fabric;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.wayline.api.device.Aggregate;
import org.wayline.api.network.Instance;

/** What discovery needs of the part that owns the flow tables. Any thread may call it, and no call waits. */
public interface Forwarding {
    /**
     * Takes each new structure. Even before it is settled, every connected switch gets the flows that send LLDP, and
     * the packets from which hosts are learnt, to the controller.
     */
    void fabricChanged(Fabric fabric);

    /** Turns the forwarding between hosts on or off. Intents are installed either way. */
    void forwardByDefault(boolean enabled);

    /** Reads the counters of the intents' ingress flows, and returns the rate in kbit/s since the previous call. */
    CompletableFuture<Map<Aggregate, Long>> measureTraffic();

    /** Returns the instances of functions, whose ports lead neither to hosts nor to switches. */
    default List<Instance> instances() {
        return List.of();
    }
}
