/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning;

import java.util.Set;
import org.wayline.api.network.Demand;

/** The demands that have no path, counted. Only {@link #add} changes it. */
public final class Losses {
    private final Set<String> failedNodes;
    private long kbps;
    private int demands;
    private long atFailedNodesKbps;

    public Losses(Set<String> failedNodes) {
        this.failedNodes = Set.copyOf(failedNodes);
    }

    public void add(Demand demand) {
        kbps += demand.bandwidthKbps();
        demands++;
        if (failedNodes.contains(demand.source()) || failedNodes.contains(demand.destination())) {
            atFailedNodesKbps += demand.bandwidthKbps();
        }
    }

    /** Returns these losses beside what each link carries. */
    public Loads with(double[] linkKbps) {
        return new Loads(linkKbps.clone(), kbps, demands, atFailedNodesKbps);
    }
}
