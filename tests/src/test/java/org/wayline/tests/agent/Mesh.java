/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.agent;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.wayline.lab.Host;
import org.wayline.lab.Link;
import org.wayline.lab.Plan;
import org.wayline.lab.Wiring;
import org.wayline.lab.system.Programs;
import org.wayline.lab.system.Site;

/**
 * A namespace for each node, joined by the lab's links with no switch between them. Links that touch the last node
 * carry IPv4, and the others IPv6.
 */
final class Mesh implements AutoCloseable {
    private static final int PORT = 7400;

    private final Site site = new Site("agent-mesh-" + ProcessHandle.current().pid());
    private final Plan plan;
    private final Wiring wiring;

    /** Takes a plan with one host for each switch, in the same order. */
    Mesh(Plan plan) {
        this.plan = plan;
        wiring = Wiring.routed(site, plan);
    }

    void build() {
        site.claim();
        wiring.build();
        for (Link link : wiring.links()) {
            String device = link.source().device();
            String namespace = site.namespace(host(wiring.switchName(link.source())).name());
            Programs.run("ip", "-n", site.namespace(), "link", "set", device, "netns", namespace);
            Programs.feed("address add " + address(link) + (isIpv4(link) ? "/24" : "/64") + " dev " + device
                + (isIpv4(link) ? "" : " nodad") + "\nlink set " + device + " up\n", "ip", "-n", namespace, "-batch",
                "-");
        }
    }

    Host host(String node) {
        return wiring.hosts().get(plan.switches().indexOf(node));
    }

    Link link(String from, String to) {
        return wiring.link(from, to);
    }

    /** Returns the lines that tell a node's agent who and where it is, and who its neighbours are. */
    String config(String node) {
        return "node " + node + " locator=fc00:" + node + "::/64\nlisten [::]:" + PORT + "\n"
            + wiring.links().stream().filter(link -> wiring.switchName(link.destination()).equals(node)).map(link -> {
                String name = wiring.switchName(link.source());
                return "neighbour " + name + " " + (isIpv4(link) ? address(link) : "[" + address(link) + "]") + ":"
                    + PORT + " locator=fc00:" + name + "::/64\n";
            }).collect(Collectors.joining());
    }

    /** Makes a port of this machine's loopback appear on a node's. */
    void relay(String node, int port) {
        Path socket = site.file("relay.sock");
        site.startBackground(Programs.words("socat", "UNIX-LISTEN:" + socket + ",fork", "TCP4:127.0.0.1:" + port));
        site.startBackground(Site.in(site.namespace(host(node).name()), "socat",
            "TCP4-LISTEN:" + port + ",bind=127.0.0.1,fork", "UNIX-CONNECT:" + socket));
    }

    @Override
    public void close() {
        if (site.exists()) {
            site.clear();
            site.release();
        }
    }

    private boolean isIpv4(Link link) {
        return Math.max(link.source().number(), link.destination().number()) == plan.switches().size();
    }

    private String address(Link link) {
        return (isIpv4(link) ? "10.1.%d.%d" : "fd01:%d::%d").formatted(plan.trunks().indexOf(link.planned()),
            link.source().number());
    }
}
