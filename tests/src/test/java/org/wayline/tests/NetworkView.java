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
import org.awaitility.core.ThrowingRunnable;
import org.wayline.cli.restconf.DataPath;
import org.wayline.lab.Attachment;
import org.wayline.tests.services.Json;

/** A network that devices report, over RESTCONF. */
public class NetworkView {
    public static final String SR = "wayline-sr:sr-policy";
    public static final String LSP = "wayline-lsp:lsp";
    public static final String QOS = "wayline-qos:qos-policy";

    protected static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Restconf restconf;
    private final String network;
    private final DataPath root;

    public NetworkView(Restconf restconf, String network) {
        this.restconf = restconf;
        this.network = network;
        root = Attachment.NETWORKS.entry("network", network);
    }

    /** Waits up to a minute for an assertion to hold. */
    public static void eventually(ThrowingRunnable assertion) {
        await().pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(200)).atMost(PATIENCE).untilAsserted(assertion);
    }

    /** Calls an RPC on this network, with names and values in turn. */
    public Reply rpc(String rpc, Object... members) {
        return restconf.rpc(rpc, Json.of("network", network).with(members).toString());
    }

    /** Creates an intent of the kind {@link #SR}, {@link #LSP} or {@link #QOS}, and returns the RPC's output. */
    public Json create(String kind, String name, Object... members) {
        return new Json(restconf.rpc(kind.replace(":", ":create-"),
            Json.of("network", network, "name", name).with(members).toString()).output());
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

    public Json entry(String list, String keyLeaf, String key) {
        return state().list(list).stream().filter(entry -> entry.text(keyLeaf).equals(key)).findFirst()
            .orElseThrow(() -> new AssertionError("The network shows no " + list + " " + key));
    }

    /** Returns the network's {@code config} or {@code nonconfig} content, which is empty if it has none. */
    public Json read(String content) {
        var reply = restconf.get(root + "?content=" + content);
        if (reply.status() != 200) {
            assertThat(reply.body()).contains("data-missing");
            return Json.of();
        }
        return new Json(reply.json()).list("wayline-network:network").getFirst();
    }

    private String path(String list, String key) {
        return root.entry(list, key).toString();
    }
}
