/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wayline.lab.Lab;
import org.wayline.lab.Link;
import org.wayline.lab.Plan;
import org.wayline.lab.Switch;
import org.wayline.lab.system.Site;
import org.wayline.tests.Reply;
import org.wayline.tests.services.Json;

/** A triangle of Open vSwitches on a cluster, with hosts on A and C. The way over B takes 20 ms. */
final class Switches implements AutoCloseable {
    private static final int OPENFLOW_PORT = 6653;
    private static final Plan PLAN = Plan.builder().link("A", "B", 0, 20_000).link("B", "C", 0, 0)
        .link("A", "C", 0, 0).host("A").host("C").build();

    private final Lab lab = Lab.up("cluster-" + ProcessHandle.current().pid(), PLAN);
    private final Site site = new Site(lab.name());
    private final List<Machine> machines;

    Switches(List<Machine> machines) {
        this.machines = machines;
        machines.forEach(machine -> site.startBackground(Site.in(machine.namespace(), "socat",
            "UNIX-LISTEN:" + socket(machine) + ",fork", "TCP4:127.0.0.1:" + OPENFLOW_PORT + ",nodelay")));
    }

    /** Gives each switch a member of its own, which so becomes its master. */
    void connectOneEach() {
        for (int i = 0; i < machines.size(); i++) {
            control(lab.switches().get(i), List.of(machines.get(i)));
        }
    }

    /** Adds the other members. A session that exists stays. */
    void connectAll() {
        lab.switches().forEach(node -> control(node, machines));
    }

    Link link(String from, String to) {
        return lab.link(from, to);
    }

    /** Checks that a member shows every link and host, and returns the delay that it shows from A to B. */
    long assertShownBy(Machine machine) {
        lab.announceHosts();
        var network = state(machine);
        assertThat(network.list("link")).map(link -> link.text("id"))
            .containsExactlyInAnyOrderElementsOf(lab.links().stream().map(Link::id).toList());
        assertThat(network.list("host")).hasSize(2);
        return network.list("link").stream().filter(link -> link.text("id").equals(link("A", "B").id())).findFirst()
            .orElseThrow().number("delay-us");
    }

    /** Creates an LSP for what goes from the host on A to the one on C, which takes the direct link while it works. */
    Reply createLsp(Machine machine) {
        return machine.rpc("wayline-lsp:create-lsp", Json.of("network", "openflow", "name", "lsp", "source",
            lab.node("A").id(), "destination", lab.node("C").id(), "bandwidth-kbps", "1000", "match",
            Map.of("destination-prefix", lab.host("h2").ipv4() + "/32")));
    }

    /** Checks that the switches have confirmed the LSP on some links, and that packets get through with its label. */
    void assertLspOver(Machine machine, Link... links) {
        assertThat(state(machine).list("wayline-lsp:lsp")).singleElement().satisfies(lsp -> {
            assertThat(lsp.hops()).isEqualTo(Stream.of(links).map(Link::id).toList());
            assertThat(lsp.text("state")).as("%s", lsp).isEqualTo("up");
        });
        assertThat(lab.host("h1").reaches(lab.host("h2").ipv4())).isTrue();
        assertThat(lab.node("C").ofctl("dump-flows", "table=0")).containsPattern("n_packets=[1-9].*mpls_label");
    }

    @Override
    public void close() {
        lab.close();
    }

    private Path socket(Machine machine) {
        return site.file("member" + machine.number() + ".sock");
    }

    private void control(Switch node, List<Machine> members) {
        node.vsctl(Stream.concat(Stream.of("set-controller", node.bridge()),
            members.stream().map(member -> "unix:" + socket(member))).toArray(String[]::new));
    }

    private static Json state(Machine machine) {
        return machine.read("wayline-network:networks/network=openflow", "nonconfig").list("wayline-network:network")
            .getFirst();
    }
}
