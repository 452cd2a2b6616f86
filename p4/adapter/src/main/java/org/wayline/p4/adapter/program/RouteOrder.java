/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.wayline.p4.adapter.device.Device;
import org.wayline.p4.pipeline.Entry;

/**
 * Changes routes from the destination outwards, so that no packet is sent to a switch that would send it back. A
 * switch keeps its old routes to a destination until all switches on its new paths hold theirs. Checking one switch
 * and destination takes O(m). The order is that of Francois and Bonaventure, "Avoiding transient loops during the
 * convergence of link-state routing protocols" (2007), with confirmations in the place of ranks.
 */
final class RouteOrder {
    /** After this, a brief loop is better than a route that may lead into a dead link. */
    private static final long LONGEST_WAIT = TimeUnit.SECONDS.toNanos(1);

    private Map<List<String>, Long> changedAt = Map.of();
    private boolean waiting;

    /** Returns the routes to other switches that each switch is to hold for now. */
    Map<String, List<Entry>> routes(Layout layout, Map<String, Device> devices, long now) {
        var before = changedAt;
        changedAt = new HashMap<>();
        waiting = false;
        var result = new HashMap<String, List<Entry>>();
        devices.forEach((name, device) -> {
            var routes = new ArrayList<Entry>();
            for (var destination : devices.keySet()) {
                var wanted = layout.routes(name, destination);
                if (!isSettled(device, wanted)) {
                    var pair = List.of(name, destination);
                    long since = before.getOrDefault(pair, now);
                    changedAt.put(pair, since);
                    if (now - since < LONGEST_WAIT && !isClear(layout, devices, name, destination, new HashSet<>())) {
                        waiting = true;
                        wanted = wanted.stream().flatMap(route -> device.held(route.key()).stream()).toList();
                    }
                }
                routes.addAll(wanted);
            }
            result.put(name, routes);
        });
        return result;
    }

    boolean isWaiting() {
        return waiting;
    }

    /** Looks beyond the next hops, because one whose own route is unchanged may lead to one that is late. */
    private static boolean isClear(Layout layout, Map<String, Device> devices, String from, String destination,
            Set<String> seen) {
        return layout.nextHops(from, destination).stream().map(Trunk::destination).allMatch(next -> !seen.add(next)
            || isSettled(devices.get(next), layout.routes(next, destination))
                && isClear(layout, devices, next, destination, seen));
    }

    /** A switch without a session cannot be written, so there is nothing to wait for. */
    private static boolean isSettled(Device device, List<Entry> routes) {
        return !device.isConnected() || routes.stream().allMatch(device::holds);
    }
}
