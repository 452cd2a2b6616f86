/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.p4;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wayline.tests.NetworkView;
import org.wayline.tests.Restconf;
import org.wayline.tests.services.Json;

/** A network of P4 switches over RESTCONF. */
final class P4Network extends NetworkView {
    private static final String SWITCH = "wayline-p4:switch";

    private final Restconf restconf;

    P4Network(Restconf restconf, String network) {
        super(restconf, network);
        this.restconf = restconf;
    }

    /** Creates an SR policy, by default for all of the endpoint's hosts, and returns it once it is up. */
    Json install(String name, String headend, String endpoint, Object... members) {
        var request = Stream.concat(Stream.of("headend", headend, "endpoint", endpoint,
            "match", Map.of("source-prefix", "::/0")), Stream.of(members));
        var answer = create(SR, name, request.toArray());
        assertThat(answer.text("outcome")).as("%s", answer).isEqualTo("found");
        return awaitState(SR, name, "up");
    }

    /** Deletes every SR policy, and waits until the switches have confirmed that. */
    void deletePolicies() {
        read("config").list(SR).forEach(policy -> delete(SR, policy.text("name")));
        eventually(() -> assertThat(state().list(SR)).isEmpty());
    }

    Json link(String id) {
        return entry("link", "id", id);
    }

    /** Returns the state of a switch. */
    Json node(String name) {
        var reply = restconf.get(switchPath(name) + "?content=nonconfig");
        assertThat(reply.status()).as(reply.body()).isEqualTo(200);
        return new Json(reply.json()).list(SWITCH).getFirst();
    }

    void awaitSwitch(String name, String state) {
        eventually(() -> assertThat(node(name).text("state")).as("%s", node(name)).isEqualTo(state));
    }

    /** Returns how many packets a switch is known to have dropped for a reason. */
    long drops(String name, String reason) {
        eventually(() -> assertThat(node(name).has("drops")).isTrue());
        return new Json(node(name).object().getAsJsonObject("drops")).number(reason);
    }

    void register(String name, Json entry) {
        var reply = restconf.put(switchPath(name),
            Json.of(SWITCH, List.of(entry.with("name", name).object())).toString());
        assertThat(reply.status()).as(reply.body()).isIn(201, 204);
    }

    void unregister(String name) {
        restconf.delete(switchPath(name));
        eventually(() -> assertThat(restconf.get(switchPath(name)).body()).contains("data-missing"));
    }

    /** Changes a switch's entry. */
    void change(String name, UnaryOperator<Json> change) {
        var entry = new Json(restconf.get(switchPath(name) + "?content=config").json()).list(SWITCH).getFirst();
        register(name, change.apply(entry));
    }

    private static String switchPath(String name) {
        return "wayline-p4:p4/switch=" + name;
    }
}
