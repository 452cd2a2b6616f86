/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.router;

import java.util.List;

/** The configuration of a lab's router. */
final class FrrConfig {
    /** A device that leads nowhere, and gives labels a next hop. */
    static final String DEVICE = "core";
    static final String DEVICE_ADDRESS = "198.18.0.1/30";
    static final String NEXT_HOP = "198.18.0.2";
    /** The PCE, as a router sees it inside its namespace. */
    static final String PCE_ADDRESS = "127.0.0.1";
    static final int PCE_PORT = 4189;

    private FrrConfig() {
    }

    /** Without router ids of both families, pathd would wait 23 s before it connects. */
    static String zebra(RouterPlan plan) {
        return "ip router-id " + plan.routerId() + "\nipv6 router-id " + plan.routerIdV6() + "\n";
    }

    static List<String> labels(RouterPlan plan) {
        return plan.labels().stream().map(label -> "mpls lsp " + label + " " + NEXT_HOP + " implicit-null").toList();
    }

    /** The router's own port differs from the PCE's, which the relay holds in the same namespace. */
    static String pathd(RouterPlan plan) {
        return """
            debug pathd pcep basic path
            segment-routing
             traffic-eng
              pcep
               pce wayline
                address ip %s port %d
                source-address ip %s port %d
                pce-initiated
               exit
               pcc
                msd %d
                peer wayline
               exit
              exit
             exit
            exit
            """.replace("\n", "%n")
            .formatted(PCE_ADDRESS, PCE_PORT, plan.routerId(), PCE_PORT + 1, plan.sidDepth());
    }
}
