/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.wayline.lab.router.RouterLab;
import org.wayline.lab.router.RouterPlan;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;
import org.wayline.tests.FreePorts;
import org.wayline.tests.services.Json;

/** FRR as the node A of a triangle, behind one address that is forwarded to whichever member has its PCEP port open. */
final class Router implements AutoCloseable {
    private static final String NETWORK = "wayline-network:networks/network=mpls";
    private static final String TOPOLOGY = """
        A router,A router ID,A node SID,Z router,Z router ID,Z node SID,IGP metric,Delay (ms)
        A,192.0.2.1,1,B,192.0.2.2,2,10,1
        B,192.0.2.2,2,Z,192.0.2.9,9,10,1
        A,192.0.2.1,1,Z,192.0.2.9,9,10,3
        """;

    private final RouterLab lab;

    Router(List<Machine> machines) {
        int port = FreePorts.restconfPort();
        lab = RouterLab.up("cluster-frr-" + ProcessHandle.current().pid(), port,
            List.of(new RouterPlan("A", "127.0.0.2", "192.0.2.1", "2001:db8::1", 2, List.of(16_002, 16_009))));
        var site = new Site(lab.name());
        site.write("forward", machines.stream()
            .map(machine -> "ip netns exec " + machine.namespace() + " socat - TCP4:127.0.0.1:4189,nodelay")
            .collect(Collectors.joining(" || ")));
        site.startBackground(Programs.words("socat", "TCP4-LISTEN:" + port + ",bind=127.0.0.1,reuseaddr,fork",
            "EXEC:sh " + site.file("forward")));
    }

    /** Admits the router, and asks for a policy with a delay bound that the direct link meets. */
    void createPolicy(Machine machine) {
        machine.rpc("wayline-network:import-network", Json.of("name", "mpls", "content", TOPOLOGY)).output();
        machine.put("wayline-pcep:pcep", "peer", "address", "127.0.0.1", "network", "mpls", "node", "A");
        machine.rpc("wayline-sr:create-sr-policy", Json.of("network", "mpls", "name", "gold", "headend", "A",
            "endpoint", "Z", "max-delay-us", 5000, "color", 7)).output();
    }

    void slowDirectLink(Machine machine) {
        machine.put(NETWORK, "link-override", "id", "A-Z", "delay-us", 30_000);
    }

    /** Checks that the router has the one policy, and has told the cluster that it is active with these labels. */
    void assertPolicy(Machine machine, String... labels) {
        var frr = lab.router("A");
        if (!frr.session().equals("up")) {
            frr.reconnect();
        }
        assertThat(frr.vtysh("show sr-te policy detail")).containsOnlyOnce("Endpoint:").contains("Status: Active");
        assertThat(machine.read("wayline-pcep:pcep/router=127.0.0.1", "nonconfig").list("wayline-pcep:router")
            .getFirst().list("lsp")).singleElement().satisfies(lsp ->
                assertThat(lsp.texts("label")).containsExactly(labels));
        assertThat(machine.read(NETWORK + "/wayline-sr:sr-policy=gold/state", "nonconfig").text("wayline-sr:state"))
            .isEqualTo("up");
    }

    @Override
    public void close() {
        lab.close();
    }
}
