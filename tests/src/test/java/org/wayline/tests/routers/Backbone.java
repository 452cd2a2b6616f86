/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import java.util.List;
import org.wayline.tests.Controller;
import org.wayline.tests.services.Json;
import org.wayline.tests.services.TestNetwork;

/**
 * The network of the router tests. The links of A are the only ones with an affinity, and only the faster link from Z
 * to P has an adjacency SID. C has an SRGB of its own, and the node Sidless has no SID.
 *
 * <pre>
 *      .-- B --.     cost 20, 10 Gbit/s, 20 ms, affinity 1
 *     A --- C --- Z  cost 30,  5 Gbit/s, 12 ms, affinity 2      Z == P  9 ms and 1 ms
 *      '-- D --'     cost 60,  2 Gbit/s,  4 ms, affinity 4      Z -- Sidless
 * </pre>
 */
final class Backbone {
    static final int TO_C = 16_003;
    static final int TO_D = 16_004;
    static final int TO_Z = 16_009;
    static final int FROM_C_TO_Z = 17_009;
    static final int FAST_LINK = 24_001;

    /** The far end of each link of a way from A to Z. */
    static final List<String> HOPS_BY_B = List.of("10.0.1.2", "10.0.2.2");
    static final List<String> HOPS_BY_C = List.of("10.0.3.2", "10.0.4.2");
    static final List<String> HOPS_BY_D = List.of("10.0.5.2", "10.0.6.2");

    private Backbone() {
    }

    /** Imports it, with the given router ids for A and Z. */
    static TestNetwork in(Controller controller, String headendId, String endpointId) {
        return TestNetwork.of(controller, file(
            List.of(node("A", 1).with("router-id", headendId), node("B", 2),
                node("C", 3).with("srgb", List.of("17000-17999")), node("D", 4),
                node("Z", 9).with("router-id", endpointId), node("P", 10), node("Sidless", 11).with("sid-index", null)),
            List.of(link(1, "A", "B", 10, 10, 10_000).with("affinity", 1), link(2, "B", "Z", 10, 10, 10_000),
                link(3, "A", "C", 15, 5, 6000).with("affinity", 2), link(4, "C", "Z", 15, 5, 6000),
                link(5, "A", "D", 30, 2, 2000).with("affinity", 4), link(6, "D", "Z", 30, 2, 2000),
                link(7, "Z", "P", 10, 10, 9000),
                link(8, "Z", "P", 10, 10, 1000).with("id", "fast", "adjacency-sid", FAST_LINK),
                link(9, "Z", "Sidless", 10, 10, 1000))));
    }

    static String file(List<Json> nodes, List<Json> links) {
        return Json.of("format", "wayline-network", "version", 1, "node", nodes.stream().map(Json::object).toList(),
            "link", links.stream().map(Json::object).toList()).toString();
    }

    static Json node(String id, int number) {
        return Json.of("id", id, "router-id", "192.0.2." + number, "router-id-v6", "2001:db8::" + number,
            "sid-index", number);
    }

    /** Makes one direction of a link. */
    static Json link(int number, String source, String destination, int metric, int gbps, int delayUs) {
        return Json.of("source", source, "destination", destination, "igp-metric", metric,
            "capacity-kbps", gbps * 1_000_000L, "delay-us", delayUs,
            "local-address", "10.0." + number + ".1", "remote-address", "10.0." + number + ".2");
    }
}
