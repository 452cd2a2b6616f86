/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.awaitility.core.ThrowingRunnable;
import org.wayline.tests.Controller;
import org.wayline.tests.Reply;
import org.wayline.tests.Restconf;

/** A network that one test has to itself. Requests run from A to Z unless they say otherwise. */
public final class TestNetwork implements AutoCloseable {
    /**
     * Three ways from A to Z, and an island. By B: cost 20, 10 Gbit/s, 20 ms, 200 ppm. By C: cost 30, 5 Gbit/s, 12 ms,
     * 1,999 ppm. By D: cost 60, 2 Gbit/s, 4 ms, 9,975 ppm. The TE metric prefers C.
     */
    static final String THREE_WAYS = """
        from,to,igp-metric,te-metric,capacity-kbps,delay-us,loss-ppm
        A,B,10,7,10000000,10000,100
        B,Z,10,7,10000000,10000,100
        A,C,15,2,5000000,6000,1000
        C,Z,15,2,5000000,6000,1000
        A,D,30,9,2000000,2000,5000
        D,Z,30,9,2000000,2000,5000
        X,Y,10,10,1000000,1000,0
        """;
    static final List<String> BY_B = List.of("A-B", "B-Z");
    static final List<String> BY_C = List.of("A-C", "C-Z");
    static final List<String> BY_D = List.of("A-D", "D-Z");

    private final Restconf restconf;
    private final String name;

    /** Names a network that does not exist yet. */
    public TestNetwork(Controller controller, String stem) {
        restconf = controller.restconf();
        name = stem + "-" + UUID.randomUUID();
    }

    public static TestNetwork of(Controller controller, String content) {
        var network = new TestNetwork(controller, "test");
        network.importing(content).output();
        return network;
    }

    public static String gbps(int gigabits) {
        return Long.toString(gigabits * 1_000_000L);
    }

    /** Waits for the effect of a plain write. */
    public static void eventually(ThrowingRunnable assertion) {
        await().pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(50)).atMost(Duration.ofSeconds(60))
            .untilAsserted(assertion);
    }

    static void assertRefused(Reply reply, String... mentioned) {
        assertThat(reply.status()).as(reply.body()).isBetween(400, 499);
        assertThat(reply.errorMessage()).contains(mentioned);
    }

    public String name() {
        return name;
    }

    public Reply importing(String content, Object... members) {
        return manage("import", Json.of("content", content).with(members));
    }

    String export(String format) {
        return new Json(manage("export", Json.of("format", format)).output()).text("content");
    }

    Reply deleteNetwork(boolean force) {
        return manage("delete", Json.of("force", force));
    }

    Reply call(Kind kind, String verb, Object... members) {
        return restconf.rpc(kind.rpc(verb), kind.request("network", name).with(members).toString());
    }

    public Json compute(Kind kind, Object... members) {
        return new Json(call(kind, "compute", members).output());
    }

    Reply tryCreate(Kind kind, String intent, Object... members) {
        return restconf.rpc(kind.rpc("create"), kind.request("network", name, "name", intent).with(members).toString());
    }

    public Json create(Kind kind, String intent, Object... members) {
        return new Json(tryCreate(kind, intent, members).output());
    }

    public Reply delete(Kind kind, String intent) {
        return restconf.rpc(kind.rpc("delete"), Json.of("network", name, "name", intent).toString());
    }

    /** Writes an entry of one of the network's lists with a plain PUT. */
    public void put(String list, String keyLeaf, String key, Json values) {
        var member = list.contains(":") ? list : "wayline-network:" + list;
        var reply = restconf.put(path(list, key),
            Json.of(member, List.of(values.with(keyLeaf, key).object())).toString());
        assertThat(reply.status()).as(reply.body()).isIn(201, 204);
    }

    public void remove(String list, String key) {
        var reply = restconf.delete(path(list, key));
        assertThat(reply.status()).as(reply.body()).isEqualTo(204);
    }

    /** Replaces a link's override, and waits until it is in force. */
    public void override(String link, Object... members) {
        var values = Json.of(members);
        put("link-override", "id", link, values);
        eventually(() -> assertThat(link(link).object().asMap()).containsAllEntriesOf(values.object().asMap()));
    }

    Optional<Json> read(String content) {
        var reply = restconf.get(path() + "?content=" + content);
        if (reply.status() != 200) {
            assertThat(reply.body()).contains("data-missing");
            return Optional.empty();
        }
        return Optional.of(new Json(reply.json()).list("wayline-network:network").getFirst());
    }

    public Json state() {
        return read("nonconfig").orElseThrow();
    }

    public Map<String, Json> entries(String list, String keyLeaf) {
        return state().list(list).stream().collect(Collectors.toMap(entry -> entry.text(keyLeaf), entry -> entry));
    }

    public Map<String, Json> intents(Kind kind) {
        return entries(kind.list(), "name");
    }

    public Json intent(Kind kind, String intent) {
        var intents = intents(kind);
        assertThat(intents).containsKey(intent);
        return intents.get(intent);
    }

    List<Json> configured(Kind kind) {
        return read("config").orElseThrow().list(kind.list());
    }

    Json link(String id) {
        return entries("link", "id").get(id);
    }

    /** Returns the links that have a reservation, with its size in Gbit/s. */
    public Map<String, Double> reservedGbps() {
        return state().list("link").stream().filter(link -> link.number("reserved-kbps") > 0)
            .collect(Collectors.toMap(link -> link.text("id"), link -> link.number("reserved-kbps") / 1e6));
    }

    @Override
    public void close() {
        if (read("config").isPresent()) {
            deleteNetwork(true).output();
        }
    }

    private Reply manage(String verb, Json input) {
        return restconf.rpc("wayline-network:" + verb + "-network", input.with("name", name).toString());
    }

    private String path() {
        return "wayline-network:networks/network=" + encode(name);
    }

    private String path(String list, String key) {
        return path() + "/" + list + "=" + encode(key);
    }

    private static String encode(String key) {
        return URLEncoder.encode(key, UTF_8).replace("+", "%20");
    }
}
