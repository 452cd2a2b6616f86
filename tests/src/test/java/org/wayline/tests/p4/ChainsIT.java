/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.p4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.LiveNetwork.CHAIN;
import static org.wayline.tests.LiveNetwork.INSTANCE;
import static org.wayline.tests.NetworkView.eventually;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wayline.lab.system.Programs;
import org.wayline.tests.Datagram;
import org.wayline.tests.services.Json;

/** Service chains from h1 to h2. Each instance is a host, whose kernel is an SRv6 endpoint for its service SID. */
class ChainsIT extends OnBmv2 {
    private static final String HANG = "add table ip6 hang;"
        + " add chain ip6 hang enter { type filter hook prerouting priority 0; policy drop; }";

    @BeforeEach
    void startInstances() {
        start("firewall1", "h5", "fc00:2::f1");
        start("firewall2", "h6", "fd0f::f2");
        start("ids1", "h7", "fd0f::1d");
        eventually(() -> assertThat(network.state().list(INSTANCE)).hasSize(3).noneMatch(each -> each.has("outage")));
    }

    @AfterEach
    void removeChains() {
        var config = network.read("config");
        config.list(CHAIN).forEach(chain -> network.delete(CHAIN, chain.text("name")));
        config.list(INSTANCE).forEach(instance -> network.remove(INSTANCE, instance.text("id")));
        eventually(() -> assertThat(network.state().list(CHAIN)).isEmpty());
    }

    @Test
    void symmetricChainPassesItsInstancesInOrderBothWays() {
        install(null, "firewall", "ids");

        assertJourney(h1, h2, 112, "fc00:6::1,fd0f::1d,fc00:6::1,fc00:2::f1", "A-B@1 fc00:2::f1 3", "h5 fc00:2::f1 3",
            "B-Z@2 fc00:6::1 2", "h7 fd0f::1d 1", "h2 fd00:2::2");
        assertJourney(h2, h1, 72, "fd00:1::2,fc00:1::1,fc00:2::f1,fd0f::1d", "h7 fd0f::1d 3", "Z-B@1 fc00:2::f1 2",
            "h5 fc00:2::f1 2", "B-A@1 fc00:1::1 1", "h1 fd00:1::2");
    }

    @Test
    void chainLeavesAnInstanceThatHangsAndDropsItsPacketsWhenNoneIsLeft() {
        install(Map.of("source-prefix", h1.subnet(), "destination-prefix", h2.subnet()), "firewall");
        awaitThrough("firewall1", "h5");

        fabric.host("h5").run("nft", HANG).orFail();
        awaitThrough("firewall2", "h6");
        assertThat(network.entry(INSTANCE, "id", "firewall1").text("outage")).contains("does not answer");

        fabric.host("h6").run("nft", HANG).orFail();
        eventually(() -> assertThat(network.intent(CHAIN, "web").text("reason"))
            .contains("A drops its packets", "Z drops its packets"));
        assertDrops("A", "no-route", 3, () -> assertThat(ping(h1, h2.ipv6())).contains(" 0 received"));
        assertDrops("Z", "no-route", 3, () -> assertThat(ping(h2, h1.ipv6())).contains(" 0 received"));
        awaitReach(h1, fabric.host("h3"));

        fabric.host("h5").run("nft", "flush ruleset").orFail();
        awaitThrough("firewall1", "h5");

        network.delete(CHAIN, "web");
        fabric.host("h5").run("nft", HANG).orFail();
        awaitReach(h1, h2);
    }

    @Test
    void fragmentsDoNotPassByAChainThatMatchesAPort() {
        eventually(() -> assertThat(Datagram.arrives(h1, h2, true, 53, Datagram.FRAGMENTED)).isTrue());

        install(Map.of("protocol", 17, "destination-port", 53), "firewall");
        long before = forwarded("h5") + forwarded("h6");
        eventually(() -> assertThat(Datagram.arrives(h1, h2, true, 53, Datagram.WHOLE)).isTrue());
        assertThat(forwarded("h5") + forwarded("h6")).isGreaterThan(before);
        assertThat(Datagram.arrives(h1, h2, true, 53, Datagram.FRAGMENTED)).isFalse();
        eventually(() -> assertThat(Datagram.arrives(h1, h2, true, 54, Datagram.WHOLE)).isTrue());
    }

    @Test
    void hostsCannotAddressAServiceSid() {
        install(null, "firewall", "ids");

        assertDrops("Z", "no-route", 3, () -> ping(h2, "fd0f::1d"));
        assertDrops("Z", "from-outside", 3, () -> ping(h2, "fc00:2::f1"));
    }

    /** Turns a host into an instance, as docs/p4.md describes it. */
    private void start(String id, String name, String sid) {
        var host = fabric.host(name);
        var node = fabric.wiring().switchName(host.port());
        Programs.run(fabric.command("ip", "link", "set", host.port().device(), "mtu", 1700));
        host.run("sh", "-ec", String.join("\n", "nft flush ruleset", "ip link set eth0 mtu 1700",
            "sysctl -qw net.ipv6.conf.all.forwarding=1 net.ipv6.conf.all.seg6_enabled=1"
                + " net.ipv6.conf.eth0.seg6_enabled=1", "ip address replace " + sid + "/128 dev eth0 nodad",
            "ip neigh replace " + host.gateway() + " lladdr 02:57:4c:00:00:01 dev eth0")).orFail();
        network.change(node, entry -> entry.with("subnet", entry.list("subnet").stream()
            .filter(subnet -> subnet.number("port") != host.port().port()).map(Json::object).toList()));
        network.put(INSTANCE, "id", id, Json.of("function", id.replaceAll("\\d", ""), "node", node,
            "port", Integer.toString(host.port().port()), "service-sid", sid, "mac", host.mac(),
            "address", host.ipv6()));
    }

    /** Creates a symmetric chain. With no match, it takes all packets between the hosts of A and Z. */
    private void install(Map<String, ?> match, String... functions) {
        awaitQuickWayByB();
        var answer = network.create(CHAIN, "web", "source", "A", "destination", "Z", "symmetric", true,
            "match", match, "step",
            IntStream.range(0, functions.length).mapToObj(i -> Map.of("index", i, "function", functions[i])).toList());
        assertThat(answer.text("outcome")).as("%s", answer).isEqualTo("found");
        network.awaitState(CHAIN, "web", "up");
    }

    /** Waits until the chain is up through one instance, whose host forwards each request and each reply. */
    private void awaitThrough(String instance, String host) {
        eventually(() -> assertThat(network.intent(CHAIN, "web")).satisfies(chain -> {
            assertThat(chain.list("stop")).map(stop -> stop.text("instance")).containsExactly(instance);
            assertThat(chain.text("state")).as("%s", chain).isEqualTo("up");
        }));
        eventually(() -> {
            long before = forwarded(host);
            assertThat(ping(h1, h2.ipv6())).contains(" 3 received");
            assertThat(forwarded(host)).isEqualTo(before + 6);
        });
    }

    private long forwarded(String host) {
        return Long.parseLong(fabric.host(host).run("sed", "-n", "s/^Ip6OutForwDatagrams//p", "/proc/net/snmp6")
            .orFail().strip());
    }
}
