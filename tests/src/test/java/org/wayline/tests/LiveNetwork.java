/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.core.ThrowingRunnable;
import org.wayline.lab.Attachment;
import org.wayline.lab.Lab;
import org.wayline.lab.Link;
import org.wayline.tests.services.Json;

/** The network {@code openflow} over RESTCONF. Switches go by their names in the lab. */
public final class LiveNetwork {
    public static final String SR = "wayline-sr:sr-policy";
    public static final String LSP = "wayline-lsp:lsp";
    public static final String QOS = "wayline-qos:qos-policy";
    public static final String PATH = Attachment.PATH.toString();

    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final String OVERRIDE = "link-override";

    private final Restconf restconf;
    private final Lab lab;
    private final Attachment attachment;

    LiveNetwork(Restconf restconf, Lab lab, Attachment attachment) {
        this.restconf = restconf;
        this.lab = lab;
        this.attachment = attachment;
    }

    /** Waits up to a minute for an assertion to hold. */
    public static void eventually(ThrowingRunnable assertion) {
        await().pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(200)).atMost(PATIENCE).untilAsserted(assertion);
    }

    /** Returns the controller's name for a switch. */
    public String id(String node) {
        return lab.node(node).id();
    }

    /** Returns the links along some switches. */
    public List<String> hops(String... nodes) {
        return IntStream.range(1, nodes.length).mapToObj(i -> lab.link(nodes[i - 1], nodes[i]).id()).toList();
    }

    /** Calls an RPC on this network, with names and values in turn. */
    public Reply rpc(String rpc, Object... members) {
        return restconf.rpc(rpc, Json.of("network", Attachment.NETWORK).with(members).toString());
    }

    /** Creates an intent of the kind {@link #SR}, {@link #LSP} or {@link #QOS}, and returns the RPC's output. */
    public Json create(String kind, String name, Object... members) {
        return new Json(restconf.rpc(kind.replace(":", ":create-"),
            Json.of("network", Attachment.NETWORK, "name", name).with(members).toString()).output());
    }

    public void delete(String kind, String name) {
        rpc(kind.replace(":", ":delete-"), "name", name).output();
    }

    /** Returns what is in force. */
    public Json state() {
        return read("nonconfig");
    }

    public Json intent(String kind, String name) {
        return entry(kind, "name", name);
    }

    /** Waits until an intent is in a state, and returns it. */
    public Json awaitState(String kind, String name, String state) {
        eventually(() -> assertThat(intent(kind, name).text("state")).as("%s", intent(kind, name)).isEqualTo(state));
        return intent(kind, name);
    }

    public Json link(String from, String to) {
        return entry("link", "id", lab.link(from, to).id());
    }

    /** Writes an entry of one of the network's lists with a plain PUT. */
    public void put(String list, String keyLeaf, String key, Json values) {
        var reply = restconf.put(path(list, key), Json.of(list.contains(":") ? list : "wayline-network:" + list,
            List.of(values.with(keyLeaf, key).object())).toString());
        assertThat(reply.status()).as(reply.body()).isIn(201, 204);
    }

    public void remove(String list, String key) {
        var reply = restconf.delete(path(list, key));
        assertThat(reply.status()).as(reply.body()).isEqualTo(204);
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

    /** Removes what a test has configured, and waits until the network is whole. */
    void reset() {
        var config = read("config");
        for (var kind : List.of(SR, LSP, QOS)) {
            config.list(kind).forEach(intent -> delete(kind, intent.text("name")));
        }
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

    private Json entry(String list, String keyLeaf, String key) {
        return state().list(list).stream().filter(entry -> entry.text(keyLeaf).equals(key)).findFirst()
            .orElseThrow(() -> new AssertionError("The network shows no " + list + " " + key));
    }

    private Json read(String content) {
        var reply = restconf.get(PATH + "?content=" + content);
        if (reply.status() != 200) {
            assertThat(reply.body()).contains("data-missing");
            return Json.of();
        }
        return new Json(reply.json()).list("wayline-network:network").getFirst();
    }

    private static String path(String list, String key) {
        return Attachment.PATH.entry(list, key).toString();
    }
}
