/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.igp;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.device.Observation;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;

/** Makes a network of adverts. It remembers which router holds which id, and nothing else. */
public final class Translator {
    static final String SOURCE = "bgp-ls";

    private final NodeIds nodeIds;

    /** Takes the network as it was before a restart, whose nodes keep their ids. */
    public Translator(Network lastKnown) {
        nodeIds = new NodeIds(lastKnown);
    }

    /** Takes adverts in any order. The same one may come several times, from several peers. */
    public Observation translate(List<Advert> adverts, Optional<String> stale) {
        var findings = new Findings();
        var devices = Devices.of(adverts, findings);
        var ids = nodeIds.assign(devices, findings);
        var nodes = devices.stream().map(device -> device.toNode(ids.get(device.first())))
            .sorted(Comparator.comparing(Node::id)).toList();
        nodes.forEach(node -> check(node, findings));
        var areas = adverts.stream().map(Advert::area).distinct().toList();
        if (areas.size() > 1) {
            areas.forEach(area -> findings.add(Findings.Kind.AREAS, describe(area)));
        }
        var links = new Links(adverts, devices, ids, findings);
        return new Observation(SOURCE, new Network(nodes, links.links()), links.telemetry(stale.isPresent()),
            List.of(), Map.of(), stale, findings.warnings());
    }

    private static void check(Node node, Findings findings) {
        var router = node.router();
        if (router.sidIndex().isEmpty()) {
            findings.add(Findings.Kind.NO_SID, node.id());
        } else if (router.srgb().isEmpty()) {
            findings.add(Findings.Kind.NO_SRGB, node.id());
        }
        if (router.routerId().isEmpty() && router.routerIdV6().isEmpty()) {
            findings.add(Findings.Kind.NO_ROUTER_ID, node.id());
        }
    }

    private static String describe(Area area) {
        return area.igp() + switch (area.protocol()) {
            case ISIS_LEVEL_1 -> " level 1";
            case ISIS_LEVEL_2 -> " level 2";
            case OSPF, OSPF_V3 -> " area " + area.number();
        };
    }
}
