/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.api.network.Prefix;
import org.wayline.lab.Host;
import org.wayline.lab.Link;
import org.wayline.lab.Plan;
import org.wayline.lab.p4.Bmv2;
import org.wayline.lab.p4.Fabric;
import org.wayline.lab.system.Job;
import org.wayline.p4.pipeline.Entries;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Locator;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.runtime.Session;
import org.wayline.p4.runtime.SwitchException;
import org.wayline.p4.runtime.Target;

/** Agents on the hosts of three BMv2 switches, whose routes are set once. No controller is connected after that. */
@Tag("agent")
class PacketsIT {
    private static final int PINGS = 5;
    private static final int MARK = 46;

    @Test
    void packetsFollowTheAgentsListOnBmv2(@TempDir Path folder) throws IOException, SwitchException {
        assumeTrue(Bmv2.program().isPresent(), Bmv2.MISSING);
        Plan plan = Plan.builder().link("a", "b", 0, 30_000).link("b", "z", 0, 30_000).link("a", "z", 0, 2000)
            .host("a").host("b").host("z").build();
        try (var fabric = Fabric.up("agent-p4-" + ProcessHandle.current().pid(), plan);
                var agents = new Agents(folder)) {
            for (Bmv2 node : fabric.switches()) {
                route(fabric, node);
                agents.start(node.name(), config(fabric, node), command -> new Job(host(node).command(command)));
            }
            agents.eventually(() -> assertThat(agents.log("a")).contains("Policy all: z,", ": programmed"));
            agents.eventually(() -> assertThat(pingsOnLinks(fabric)).containsExactly(PINGS, 0, 0));

            fabric.link("a", "z").setDelayUs(150_000);
            agents.eventually(() -> assertThat(pingsOnLinks(fabric)).containsExactly(0, PINGS, PINGS));

            // The policy matches a's probes of z too, and they still take the direct link.
            fabric.link("a", "z").countDscp(0);
            agents.eventually(() -> assertThat(fabric.link("a", "z").packets(0)).isGreaterThan(10));

            fabric.node("a").restart();
            route(fabric, fabric.node("a"));
            agents.eventually(() -> assertThat(pingsOnLinks(fabric)).containsExactly(0, PINGS, PINGS));
        }
    }

    /** Pings z's host from a's, and counts the requests on a-z, a-b and b-z. All must be answered. */
    private static List<Integer> pingsOnLinks(Fabric fabric) {
        List<Link> links = List.of(fabric.link("a", "z"), fabric.link("a", "b"), fabric.link("b", "z"));
        links.forEach(link -> link.countDscp(MARK));
        assertThat(host(fabric.node("a")).run("ping", "-n", "-c", PINGS, "-i", 0.05, "-W", 2, "-Q", MARK << 2,
            host(fabric.node("z")).ipv6()).output()).contains(" 0% packet loss");
        return links.stream().map(link -> (int) link.packets(MARK)).toList();
    }

    private static String config(Fabric fabric, Bmv2 node) {
        return fabric.switches().stream().map(each -> (each.equals(node)
                ? "listen [%2$s]:7400%nnode %1$s locator=%3$s%n" : "neighbour %s [%s]:7400 locator=%s%n")
                .formatted(each.name(), host(each).ipv6(), each.locator())).collect(Collectors.joining())
            + "key-file peers.key\nswitch " + node.openTo(host(node)) + "\n"
            + (node.name().equals("a") ? "policy all to=z target=50ms destination=" + host(fabric.node("z")).subnet()
                : "");
    }

    private static void route(Fabric fabric, Bmv2 node) throws SwitchException {
        Host host = host(node);
        var entries = new ArrayList<Entry>(List.of(Entries.end(locator(node)),
            Entries.gateway(host.port().port(), Prefix.parseAddress(host.gateway())),
            Entries.host(Prefix.parseAddress(host.ipv6()), host.port().port(),
                Long.parseLong(host.mac().replace(":", ""), 16))));
        fabric.switches().stream().filter(other -> !other.equals(node)).forEach(other -> {
            int port = fabric.link(node.name(), other.name()).source().port();
            entries.addAll(List.of(Entries.trunk(port), Entries.locatorRoute(locator(other), List.of(port), 0),
                Entries.route(Prefix.parse(host(other).subnet()), List.of(port), 0)));
        });
        try (Session session = Session.open(Target.parse(node.address(), Bmv2.DEVICE_ID, Optional.empty()),
                new Session.Listener() { })) {
            session.ensurePipeline();
            assertThat(session.reconcile(Table.ofController(), entries).refused()).isEmpty();
        }
    }

    private static Host host(Bmv2 node) {
        return node.hosts().getFirst();
    }

    private static Locator locator(Bmv2 node) {
        return new Locator(Prefix.parse(node.locator()));
    }
}
