/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayline.lab.Attachment;
import org.wayline.lab.Lab;
import org.wayline.lab.Link;
import org.wayline.tests.services.Json;

/** The network {@code openflow} over RESTCONF. Switches go by their names in the lab. */
public final class LiveNetwork extends NetworkView {
    public static final String PATH = Attachment.PATH.toString();
    public static final String CHAIN = "wayline-chain:service-chain";
    public static final String INSTANCE = "wayline-chain:instance";

    private static final String OVERRIDE = "link-override";

    private final Lab lab;
    private final Attachment attachment;

    LiveNetwork(Restconf restconf, Lab lab, Attachment attachment) {
        super(restconf, Attachment.NETWORK);
        this.lab = lab;
        this.attachment = attachment;
    }

    /** Returns the controller's name for a switch. */
    public String id(String node) {
        return lab.node(node).id();
    }

    /** Returns the links along some switches. */
    public List<String> hops(String... nodes) {
        return IntStream.range(1, nodes.length).mapToObj(i -> lab.link(nodes[i - 1], nodes[i]).id()).toList();
    }

    public Json link(String from, String to) {
        return entry("link", "id", lab.link(from, to).id());
    }

    /** Replaces the override of one direction of a link, and waits until it is in force. */
    public void override(String from, String to, Object... members) {
        var values = Json.of(members);
        put(OVERRIDE, "id", lab.link(from, to).id(), values);
        eventually(() -> assertThat(link(from, to).object().asMap()).containsAllEntriesOf(values.object().asMap()));
    }

    /** Waits until the controller shows every switch, link and host. */
    public void awaitWhole() {
        attachment.awaitWhole(lab, PATIENCE);
    }

    /** Waits until each link's measurements are near its plan, and no longer show an earlier fault. */
    public void awaitMeasured() {
        eventually(() -> assertThat(state().list("link")).hasSameSizeAs(lab.links()).allSatisfy(link -> {
            long plannedUs = lab.link(link.text("id")).planned().delayUs();
            assertThat(link.number("delay-us")).as("%s", link).isBetween(plannedUs * 9 / 10 - 1500,
                plannedUs * 11 / 10 + 1500);
            assertThat(link.number("loss-ppm")).as("%s", link).isLessThan(5000);
        }));
    }

    /** Removes every service chain and instance. */
    public void removeChains() {
        removeChains(read("config"));
    }

    private void removeChains(Json config) {
        config.list(CHAIN).forEach(chain -> delete(CHAIN, chain.text("name")));
        config.list(INSTANCE).forEach(instance -> remove(INSTANCE, instance.text("id")));
    }

    /** Removes what a test has configured, and waits until the network is whole. */
    void reset() {
        var config = read("config");
        for (var kind : List.of(SR, LSP, QOS)) {
            config.list(kind).forEach(intent -> delete(kind, intent.text("name")));
        }
        removeChains(config);
        config.list("node-override").forEach(entry -> remove("node-override", entry.text("id")));
        config.list("wayline-qos:class-profile")
            .forEach(entry -> remove("wayline-qos:class-profile", entry.text("class")));
        var wanted = lab.links().stream().filter(link -> link.planned().rateKbps() > 0).collect(Collectors.toMap(
            Link::id, link -> Json.of("id", link.id(), "capacity-kbps", Long.toString(link.planned().rateKbps()))));
        for (var override : config.list(OVERRIDE)) {
            if (!wanted.remove(override.text("id"), override)) {
                remove(OVERRIDE, override.text("id"));
            }
        }
        wanted.forEach((id, override) -> put(OVERRIDE, "id", id, override));
        awaitWhole();
    }
}
