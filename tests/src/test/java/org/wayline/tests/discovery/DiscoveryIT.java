/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.LiveNetwork.eventually;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Prefix;
import org.wayline.lab.Host;
import org.wayline.lab.Lab;
import org.wayline.lab.Link;
import org.wayline.lab.Switch;
import org.wayline.tests.Controller;
import org.wayline.tests.LiveNetwork;
import org.wayline.tests.OpenFlowTest;
import org.wayline.tests.Restconf;
import org.wayline.tests.services.Json;

/** Switches, links and hosts appear, links fail and return, and no host can invent one. */
@OpenFlowTest
class DiscoveryIT {
    /** An LLDP frame up to the end of a probe's stamp, whose last 16 bytes are the tag. */
    private static final Pattern PROBE = Pattern.compile("0180c200000e.{12}88cc.{20,100}?fe1c02574c01.{48}");

    private final Restconf restconf;
    private final Lab lab;
    private final LiveNetwork network;

    DiscoveryIT(Controller controller, Lab lab, LiveNetwork network) {
        restconf = controller.restconf();
        this.lab = lab;
        this.network = network;
    }

    @Test
    void switchesLinksAndHostsAppear() {
        var state = network.state();
        assertThat(state.list("node")).extracting(node -> node.text("id") + " " + node.number("max-sids"))
            .containsAll(lab.switches().stream().map(node -> node.id() + " 3").toList());
        assertLinksAreTheLabs();
        assertThat(network.link("A", "B").number("capacity-kbps")).isPositive();
        // After a restart in another test, a host may be known by its IPv4 address alone.
        lab.announceHosts();
        for (var host : lab.hosts()) {
            eventually(() -> assertThat(network.state().list("host"))
                .filteredOn(entry -> entry.text("mac").equals(host.mac())).singleElement()
                .satisfies(entry -> {
                    assertThat(entry.text("port")).isEqualTo(portOf(host));
                    assertThat(entry.texts("address")).map(Prefix::parseAddress)
                        .contains(Prefix.parseAddress(host.ipv4()), Prefix.parseAddress(host.ipv6()));
                }));
        }
        eventually(() -> assertThat(sensing().list("connected-switch")).extracting(session -> session.text("id"))
            .containsExactlyInAnyOrderElementsOf(lab.switches().stream().map(Switch::id).toList()));
    }

    @Test
    void failedLinksStayListedAndComeBack() {
        lab.link("B", "Z").down();
        lab.link("A", "C").blackhole();

        eventually(() -> assertThat(network.state().list("link")).filteredOn(link -> !isUp(link))
            .extracting(link -> link.text("id")).containsExactlyInAnyOrder(lab.link("B", "Z").id(),
                lab.link("Z", "B").id(), lab.link("A", "C").id(), lab.link("C", "A").id()));

        lab.restore();
        eventually(this::assertLinksAreTheLabs);
    }

    @Test
    void forgedAndReplayedProbesMakeNoLink() {
        var listener = lab.host("h1");
        var accomplice = lab.host("h2");
        var probes = overhear(listener);
        final var before = rejected();

        for (var probe : probes) {
            var forged = probe.clone();
            forged[forged.length - 3] ^= 1;
            accomplice.sendFrame(forged);
            listener.sendFrame(probe);
            accomplice.sendFrame(probe);
            accomplice.sendFrame(probe);
        }

        eventually(() -> {
            var after = rejected();
            assertThat(List.of("forged", "reflected", "replayed")).allSatisfy(reason ->
                assertThat(after.number(reason) - before.number(reason)).as(reason)
                    .isGreaterThanOrEqualTo(probes.size()));
        });
        assertLinksAreTheLabs();
        assertThat(hostPorts()).contains(portOf(accomplice));
        // A port that sends its own probes back passes for a network function's, until it has stopped for a while.
        eventually(() -> {
            lab.announceHosts();
            assertThat(hostPorts()).contains(portOf(listener), portOf(accomplice));
        });
    }

    private List<String> hostPorts() {
        return network.state().list("host").stream().map(host -> host.text("port")).toList();
    }

    /** Returns the probes that reach a host in a few seconds: more than it takes to prove a link. */
    private static List<byte[]> overhear(Host host) {
        var hex = host.run("sh", "-c", "timeout 4.5 socat -u INTERFACE:eth0 STDOUT | od -An -v -tx1").orFail();
        var probes = PROBE.matcher(hex.replaceAll("\\s", "")).results()
            .map(found -> HexFormat.of().parseHex(found.group() + "0000")).toList();
        assertThat(probes).hasSizeGreaterThanOrEqualTo(3);
        return probes;
    }

    private void assertLinksAreTheLabs() {
        var links = network.state().list("link");
        assertThat(links).filteredOn(DiscoveryIT::isUp)
            .extracting(link -> link.text("id") + " to " + link.text("destination"))
            .containsExactlyInAnyOrderElementsOf(lab.links().stream().map(DiscoveryIT::describe).toList());
        assertThat(links).extracting(link -> link.text("id"))
            .doesNotContainAnyElementsOf(lab.hosts().stream().map(DiscoveryIT::portOf).toList());
    }

    private static String describe(Link link) {
        return link.id() + " to openflow:" + link.destination().number();
    }

    private static String portOf(Host host) {
        return "openflow:" + host.port().number() + ":" + host.port().port();
    }

    private static boolean isUp(Json link) {
        return Boolean.parseBoolean(link.text("enabled"));
    }

    private Json rejected() {
        return new Json(sensing().object().getAsJsonObject("rejected-probes"));
    }

    private Json sensing() {
        return new Json(restconf.get("wayline-openflow:openflow/sensing?content=nonconfig").json()
            .getAsJsonObject("wayline-openflow:sensing"));
    }
}
