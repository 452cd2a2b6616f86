/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.igp;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds the routers among the adverts. */
final class Devices {
    private Devices() {
    }

    static List<Device> of(List<Advert> adverts, Findings findings) {
        var devices = new TreeMap<IgpNode, Device>(IgpNode.ORDER);
        var owners = new HashMap<List<?>, Set<IgpNode>>();
        for (var advert : adverts) {
            var named = switch (advert) {
                case Advert.OfNode node -> List.of(node.node());
                case Advert.OfLink link -> List.of(link.node(), link.remote());
                case Advert.OfPrefix prefix -> {
                    if (prefix.sid().isPresent()) {
                        owners.computeIfAbsent(key(prefix), first -> new HashSet<>()).add(prefix.node());
                    }
                    yield List.<IgpNode>of();
                }
            };
            named.stream().filter(node -> !node.isPseudonode())
                .forEach(node -> devices.computeIfAbsent(node, Device::new));
        }
        // A node's own word on its router id goes before that of its links.
        adverts.stream().filter(advert -> devices.containsKey(advert.node()))
            .sorted(Comparator.comparing(advert -> !(advert instanceof Advert.OfNode)))
            .forEach(advert -> devices.get(advert.node()).add(advert));
        devices.values().forEach(device -> device.chooseSid(prefix -> owners.get(key(prefix)).size() == 1));
        dropConflicts(devices.values(), findings);
        return merge(devices.values());
    }

    private static List<?> key(Advert.OfPrefix prefix) {
        return List.of(prefix.node().igp(), prefix.host());
    }

    /** A label that two routers claim leads to either, so it is used for neither. */
    private static void dropConflicts(Collection<Device> devices, Findings findings) {
        devices.stream().filter(device -> device.router().sidIndex().isPresent())
            .collect(Collectors.groupingBy(device -> List.of(device.first().igp(), device.router().sidIndex())))
            .values().stream().filter(claimants -> claimants.size() > 1).flatMap(List::stream).forEach(device -> {
                findings.add(Findings.Kind.SID_CONFLICT, device.preferredId());
                device.dropSid();
            });
    }

    private static List<Device> merge(Collection<Device> devices) {
        var merged = new ArrayList<Device>();
        var byAddress = new HashMap<InetAddress, Device>();
        for (var device : devices) {
            var same = device.address().map(address -> byAddress.putIfAbsent(address, device));
            if (same.isEmpty() || !same.orElseThrow().absorb(device)) {
                merged.add(device);
            }
        }
        return merged;
    }
}
