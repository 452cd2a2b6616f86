/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.ecosystem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.eventually;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;
import org.wayline.tests.services.Json;
import org.wayline.tests.services.TestNetwork;

@SystemTest
class TopologyIT {
    private static final String ODD = "Zürich 1/2 + 50%";

    @Test
    void topologyFollowsItsNetwork(Controller controller) {
        try (var net = new TestNetwork(controller, "a b/ü")) {
            net.importing("from,to,delay-us\nA,openflow:1,5\nopenflow:1," + ODD + ",5\n").output();
            var all = List.of("A > openflow:1", "openflow:1 > A", "openflow:1 > " + ODD, ODD + " > openflow:1");
            eventually(() -> assertThat(links(controller, net)).containsExactlyInAnyOrderElementsOf(all));
            assertThat(nodes(controller, net))
                .containsOnlyKeys("wayline:A", "wayline:openflow:1", "wayline:Z%C3%BCrich%201%2F2%20%2B%2050%25");

            net.override("A-openflow:1", "enabled", false);
            eventually(() -> assertThat(links(controller, net)).containsExactlyInAnyOrderElementsOf(all.subList(1, 4)));
            net.remove("link-override", "A-openflow:1");
            eventually(() -> assertThat(links(controller, net)).containsExactlyInAnyOrderElementsOf(all));

            net.importing("from,to,delay-us\nA,B,5\n").output();
            eventually(() -> assertThat(links(controller, net)).containsExactlyInAnyOrder("A > B", "B > A"));
            assertThat(nodes(controller, net)).containsOnlyKeys("wayline:A", "wayline:B");
            assertThat(nodes(controller, net).get("wayline:A"))
                .containsExactlyInAnyOrder("wayline:A-B/source", "wayline:B-A/destination");

            controller.restconf().rpc("wayline-network:delete-network", Json.of("name", net.name()).toString())
                .output();
            eventually(() -> assertThat(topology(controller, net)).isEmpty());
        }
    }

    /** Returns each link as its two nodes' names, having checked that these have its termination points. */
    private static List<String> links(Controller controller, TestNetwork net) {
        var topology = present(controller, net);
        var nodes = nodes(topology);
        return topology.list("ietf-network-topology:link").stream().map(link -> {
            var from = new Json(link.object().getAsJsonObject("source"));
            var to = new Json(link.object().getAsJsonObject("destination"));
            assertThat(nodes.get(from.text("source-node"))).contains(from.text("source-tp"));
            assertThat(nodes.get(to.text("dest-node"))).contains(to.text("dest-tp"));
            return name(from.text("source-node")) + " > " + name(to.text("dest-node"));
        }).toList();
    }

    private static Map<String, List<String>> nodes(Controller controller, TestNetwork net) {
        return nodes(present(controller, net));
    }

    private static Map<String, List<String>> nodes(Json topology) {
        return topology.list("node").stream().collect(Collectors.toMap(node -> node.text("node-id"), node ->
            node.list("ietf-network-topology:termination-point").stream().map(point -> point.text("tp-id")).toList()));
    }

    private static Json present(Controller controller, TestNetwork net) {
        return topology(controller, net).orElseThrow(() -> new AssertionError("No topology for " + net.name()));
    }

    private static Optional<Json> topology(Controller controller, TestNetwork net) {
        var reply = controller.restconf().get("ietf-network:networks?content=nonconfig");
        if (reply.body().contains("data-missing")) {
            return Optional.empty();
        }
        return new Json(reply.json().getAsJsonObject("ietf-network:networks")).list("network").stream()
            .filter(network -> name(network.text("network-id")).equals(net.name())).findAny();
    }

    private static String name(String id) {
        return URI.create(id).getSchemeSpecificPart();
    }
}
