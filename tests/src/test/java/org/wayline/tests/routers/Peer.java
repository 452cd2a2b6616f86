/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.wayline.tests.Controller;
import org.wayline.tests.Restconf;
import org.wayline.tests.services.Json;
import org.wayline.tests.services.TestNetwork;

/** A loopback address that one test has to itself, and what the controller shows of the router there. */
public final class Peer implements AutoCloseable {
    static final String PCEP = "wayline-pcep:pcep";
    static final int PORT = 4189;

    // A controller that outlives a run remembers that run's routers, so the next one begins elsewhere.
    private static final AtomicLong NEXT = new AtomicLong(ProcessHandle.current().pid() * 64);

    private final Restconf restconf;
    private final String stem;
    private final Set<String> entries = new HashSet<>();

    public Peer(Controller controller) {
        restconf = controller.restconf();
        long block = NEXT.getAndIncrement();
        stem = "127." + (64 + block / 256 % 128) + "." + block % 256 + ".";
    }

    public String address() {
        return address(1);
    }

    /** Returns another address of the same /24. */
    String address(int number) {
        return stem + number;
    }

    /** Puts the address on the allow-list. */
    public void allow(String network, Object... members) {
        allowEntry(address(), Json.of("network", network).with(members));
    }

    /** Puts its whole /24 on the allow-list. */
    void allowBlock(String network) {
        allowEntry(address(0) + "/24", Json.of("network", network));
    }

    /** Tells whether ODL's PCEP plugin holds the sessions, and not the built-in speaker. */
    boolean isOnPlugin() {
        return restconf.get(PCEP + "/backend?content=nonconfig").body().contains("odl-plugin");
    }

    void skipOnPlugin(String lack) {
        assumeFalse(isOnPlugin(), "ODL's PCEP plugin " + lack);
    }

    /** Returns the router's entry, which is empty if there is none. */
    public Json router() {
        var reply = restconf.get(PCEP + "/router=" + address() + "?content=nonconfig");
        return reply.status() == 200 ? new Json(reply.json()).list("wayline-pcep:router").getFirst() : Json.of();
    }

    public void awaitState(String state) {
        TestNetwork.eventually(() -> {
            var router = router();
            assertThat(router.text("state")).as("the state of %s", router).isEqualTo(state);
        });
    }

    /** Returns the LSPs as the router reported them. */
    public List<Json> lsps() {
        return router().list("lsp");
    }

    /** Returns the one reported LSP whose name holds a text. Routers add to the names that they are given. */
    public Json lsp(String name) {
        var lsps = lsps();
        var named = lsps.stream().filter(lsp -> lsp.text("name").contains(name)).toList();
        assertThat(named).as("'%s' among %s", name, lsps).hasSize(1);
        return named.getFirst();
    }

    /** Waits until the router reports an SR policy as active with these labels. */
    public void awaitActive(String name, int... labels) {
        TestNetwork.eventually(() -> {
            var lsp = lsp(name);
            assertThat(lsp.texts("label").stream().mapToInt(Integer::parseInt).toArray()).containsExactly(labels);
            assertThat(lsp.text("operational")).isEqualTo("active");
        });
    }

    @Override
    public void close() {
        entries.forEach(entry -> assertThat(restconf.delete(path(entry)).status()).isEqualTo(204));
        entries.clear();
    }

    private void allowEntry(String key, Json values) {
        var reply = restconf.put(path(key),
            Json.of("wayline-pcep:peer", List.of(values.with("address", key).object())).toString());
        assertThat(reply.status()).as(reply.body()).isIn(201, 204);
        entries.add(key);
    }

    private static String path(String key) {
        return PCEP + "/peer=" + key.replace("/", "%2F");
    }
}
