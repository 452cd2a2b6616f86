/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.igp;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wayline.api.network.Network;

/** Gives each router a unique id, and lets no newcomer take the id that another router holds. */
final class NodeIds {
    private final Network beforeRestart;
    private Map<IgpNode, String> held = Map.of();

    NodeIds(Network beforeRestart) {
        this.beforeRestart = beforeRestart;
    }

    /** Returns the id of each IGP node. */
    Map<IgpNode, String> assign(List<Device> devices, Findings findings) {
        var ids = new HashMap<IgpNode, String>();
        var taken = new HashSet<String>();
        for (var device : devices.stream().sorted(Comparator.comparing(one -> !holds(one, wanted(one)))).toList()) {
            var wanted = wanted(device);
            var longer = wanted + "@" + device.first().router();
            var id = wanted;
            if (holds(device, longer) && !taken.contains(longer) || taken.contains(wanted)) {
                findings.add(Findings.Kind.SAME_NAME, longer);
                id = longer;
            }
            var unique = claim(id, taken);
            device.members().forEach(member -> ids.put(member, unique));
        }
        held = ids;
        return ids;
    }

    /** Takes an id, with a number after it if it is taken already. */
    static String claim(String id, Set<String> taken) {
        var unique = id;
        for (int number = 2; !taken.add(unique); number++) {
            unique = id + "~" + number;
        }
        return unique;
    }

    /** A router whose node NLRI goes before its links keeps its name meanwhile. */
    private String wanted(Device device) {
        return device.isDescribed() ? device.preferredId() : held.getOrDefault(device.first(), device.preferredId());
    }

    private boolean holds(Device device, String id) {
        if (held.isEmpty()) {
            return beforeRestart.node(id).map(node -> node.router().routerId().or(node.router()::routerIdV6))
                .filter(device.address()::equals).isPresent();
        }
        return device.members().stream().map(held::get).anyMatch(id::equals);
    }
}
