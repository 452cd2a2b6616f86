/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.wayline.lab.router.Frr;
import org.wayline.lab.router.RouterLab;
import org.wayline.lab.router.RouterPlan;
import org.wayline.lab.system.Programs;
import org.wayline.tests.Controller;
import org.wayline.tests.services.TestNetwork;

/** FRR as the headend. Its address is not its router id, so the allow-list names its node. */
final class FrrHeadend extends Headend {
    static final String ENDPOINT = "192.0.2.9";
    static final int SID_DEPTH = 2;
    static final String NO_REQUESTS = "passes no path request on, and FRR delegates only a path that it was given";

    private static final String ROUTER_ID = "192.0.2.1";

    final Frr frr;

    private final RouterLab lab;
    private final Thread onExit;

    FrrHeadend(Controller controller) {
        super(new Peer(controller), Backbone.in(controller, ROUTER_ID, ENDPOINT));
        peer.allow(net.name(), "node", "A");
        lab = RouterLab.up("test-" + peer.address().replace('.', '-'), controller.port(Peer.PORT),
            List.of(new RouterPlan("A", peer.address(), ROUTER_ID, "2001:db8::1", SID_DEPTH,
                List.of(Backbone.TO_C, Backbone.TO_D, Backbone.TO_Z))));
        frr = lab.router("A");
        onExit = new Thread(lab::close);
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** Returns the configuration of a policy whose path the router asks its PCE for. */
    static String[] dynamicPolicy(String name, int color, String endpoint, String... needs) {
        return Programs.words("policy color " + color + " endpoint " + endpoint, "name " + name,
            "candidate-path preference 1 name path dynamic", List.of(needs), "exit", "exit").toArray(String[]::new);
    }

    /** Waits for the session. FRR stops reading an Open at the first TLV that it does not know. */
    void awaitSession() {
        TestNetwork.eventually(() -> assertThat(peer.router().toString()).containsAnyOf("\"up\"", "cannot read"));
        if (!peer.router().text("state").equals("up")) {
            peer.skipOnPlugin("0.23 sends an Open in which FRR does not find that it is stateful");
        }
        peer.awaitState("up");
    }

    /** Returns a colour to ask for: none through ODL's PCEP plugin, which sends none. */
    Integer color(int wanted) {
        return peer.isOnPlugin() ? null : wanted;
    }

    /** Returns the line of {@link #policies} for a policy that was made with {@link #color}. FRR's default is 1. */
    String policy(String endpoint, int color, String status) {
        return endpoint + " " + (peer.isOnPlugin() ? 1 : color) + " " + status;
    }

    /** Returns the policies that vtysh shows, each as its endpoint, colour and status. */
    List<String> policies() {
        return Pattern.compile("Endpoint: (\\S+) +Color: (\\d+) .*Status: (\\w+)")
            .matcher(frr.vtysh("show sr-te policy detail")).results()
            .map(row -> row.group(1) + " " + row.group(2) + " " + row.group(3)).toList();
    }

    /** Fails the test if pathd has aborted. */
    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(onExit);
        try (lab) {
            assertThat(frr.isRunning()).as(() -> "pathd runs, after:\n" + frr.log()).isTrue();
        } finally {
            super.close();
        }
    }
}
