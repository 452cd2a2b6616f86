/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.forwarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.LiveNetwork.eventually;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.lab.Host;
import org.wayline.lab.Lab;
import org.wayline.tests.Controller;
import org.wayline.tests.LiveNetwork;
import org.wayline.tests.OpenFlowTest;
import org.wayline.tests.services.Json;

/** Default forwarding, and life beside another application. */
@OpenFlowTest
class ForwardingIT {
    private static final String SETTING = "wayline-openflow:openflow/default-forwarding";

    private final Controller controller;
    private final Lab lab;
    private final LiveNetwork network;
    private final Wire wire;

    ForwardingIT(Controller controller, Lab lab, LiveNetwork network) {
        this.controller = controller;
        this.lab = lab;
        this.network = network;
        wire = new Wire(lab, network);
    }

    @Test
    void hostsReachEachOtherAndABroadcastCrossesEachLinkOfATreeOnce() {
        for (var from : lab.hosts()) {
            for (var to : lab.hosts().stream().filter(host -> host.name().compareTo(from.name()) > 0).toList()) {
                eventually(() -> assertThat(from.reaches(to.ipv4()) && from.reaches(to.ipv6()))
                    .as("%s reaches %s", from, to).isTrue());
            }
        }
        wire.idleTables();
        lab.links().forEach(link -> link.countDscp(Wire.BULK));
        lab.host("h1").run("ping", "-nqb", "-c", 10, "-i", 0.01, "-W", 0.3, "-Q", Wire.BULK << 2, "10.0.0.255");
        eventually(() -> assertThat(lab.links().stream().map(link -> link.packets(Wire.BULK)).filter(sum -> sum > 0))
            .hasSize(lab.switches().size() - 1).containsOnly(10L));
    }

    @Test
    void whenOffOnlyIntentsAndOtherApplicationsForward() {
        var h1 = lab.host("h1");
        var h2 = lab.host("h2");
        var h4 = lab.host("h4");
        var switchA = lab.node("A");
        setDefaultForwarding(false);
        try {
            eventually(() -> assertThat(wire.tables()).noneMatch(entry -> entry.contains("table=62")));
            assertThat(h1.reaches(h2.ipv4())).isFalse();
            assertThat(h1.reaches(h4.ipv4())).isFalse();

            // Nothing carries ARP now.
            introduce(h1, h2);
            introduce(h2, h1);
            wire.install(LiveNetwork.QOS, "out", "source", network.id("A"), "destination", network.id("Z"));
            wire.install(LiveNetwork.QOS, "back", "source", network.id("Z"), "destination", network.id("A"));
            eventually(() -> assertThat(h1.reaches(h2.ipv4())).isTrue());

            switchA.ofctl("add-flow", "cookie=0x77,priority=0,actions=" + h1.port().port() + "," + h4.port().port());
            eventually(() -> assertThat(h1.reaches(h4.ipv4())).isTrue());
        } finally {
            switchA.ofctl("del-flows", "cookie=0x77/-1");
            Stream.of(h1, h2).forEach(host -> host.run("ip", "neigh", "flush", "dev", "eth0", "nud", "all"));
            setDefaultForwarding(true);
        }
        eventually(() -> assertThat(h1.reaches(lab.host("h3").ipv4())).isTrue());
    }

    @Test
    void foreignEntriesSurviveAndDeletedIntentsLeaveNothing() {
        var switchA = lab.node("A");
        switchA.ofctl("add-group", "group_id=77,type=all,bucket=output:1");
        switchA.ofctl("add-meter", "meter=77,kbps,band=type=drop,rate=1000");
        switchA.ofctl("add-flow", "cookie=0x77,table=61,ip,nw_dst=192.0.2.1,actions=group:77");
        try {
            var before = wire.idleTables();
            assertThat(before).anyMatch(entry -> entry.contains("group:77"))
                .anyMatch(entry -> entry.contains("meter=77"));
            wire.install(LiveNetwork.LSP, "lsp", wire.lsp(1000));
            wire.install(LiveNetwork.QOS, "qos", "source", network.id("A"), "destination", network.id("Z"));
            wire.install(LiveNetwork.SR, "sr", "headend", network.id("Z"), "endpoint", network.id("A"));
            assertThat(wire.tables()).containsAll(before).hasSizeGreaterThan(before.size());

            network.delete(LiveNetwork.LSP, "lsp");
            network.delete(LiveNetwork.QOS, "qos");
            network.delete(LiveNetwork.SR, "sr");
            eventually(() -> assertThat(Stream.of(LiveNetwork.LSP, LiveNetwork.QOS, LiveNetwork.SR)
                .flatMap(kind -> network.state().list(kind).stream())).isEmpty());
            assertThat(wire.tables()).containsExactlyInAnyOrderElementsOf(before);
        } finally {
            switchA.ofctl("del-groups", "group_id=77");
            switchA.ofctl("del-meter", "meter=77");
        }
    }

    private void setDefaultForwarding(boolean enabled) {
        var reply = controller.restconf().put(SETTING,
            Json.of("wayline-openflow:default-forwarding", enabled).toString());
        assertThat(reply.status()).as(reply.body()).isIn(201, 204);
    }

    private static void introduce(Host host, Host neighbour) {
        host.run("ip", "neigh", "replace", neighbour.ipv4(), "lladdr", neighbour.mac(), "dev", "eth0").orFail();
    }
}
