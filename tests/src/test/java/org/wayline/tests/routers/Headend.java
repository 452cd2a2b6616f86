/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.wayline.tests.services.Json;
import org.wayline.tests.services.Kind;
import org.wayline.tests.services.TestNetwork;

/** A real router as the node A of a {@link Backbone} of its own. */
abstract class Headend implements AutoCloseable {
    static final String ROUTER_LSP = "wayline-lsp:router-lsp";

    final Peer peer;
    final TestNetwork net;

    Headend(Peer peer, TestNetwork net) {
        this.peer = peer;
        this.net = net;
    }

    /** Waits for the state of an intent, and returns the intent. */
    Json awaitState(Kind kind, String name, String state) {
        TestNetwork.eventually(() -> {
            var intent = net.intent(kind, name);
            assertThat(intent.text("state")).as("the state of %s", intent).isEqualTo(state);
        });
        return net.intent(kind, name);
    }

    /** Returns the one LSP of the router's own that the network shows. */
    Json ownLsp() {
        var shown = net.state().list(ROUTER_LSP);
        assertThat(shown).hasSize(1);
        return shown.getFirst();
    }

    void awaitReserved(Map<String, Double> gbpsByLink) {
        TestNetwork.eventually(() -> assertThat(net.reservedGbps()).isEqualTo(gbpsByLink));
    }

    @Override
    public void close() {
        try (net) {
            peer.close();
        }
    }
}
