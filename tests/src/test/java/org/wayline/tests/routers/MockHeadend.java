/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.wayline.tests.Controller;
import org.wayline.tests.services.TestNetwork;

/** OpenDaylight's pcc-mock as the headend. Its address is its router id, which gives its node away. */
final class MockHeadend extends Headend {
    /** A part of the name of the LSP that it begins with. */
    static final String OWN = "tunnel_1";

    private final Controller controller;
    private Optional<PccMock> process = Optional.empty();

    /** Makes its network. The router neither runs nor is allowed yet. */
    MockHeadend(Controller controller) {
        this(controller, new Peer(controller));
    }

    private MockHeadend(Controller controller, Peer peer) {
        super(peer, Backbone.in(controller, peer.address(), PccMock.ENDPOINT));
        this.controller = controller;
    }

    void connect() {
        peer.allow(net.name());
        start();
        peer.awaitState("up");
    }

    /** Starts the router afresh, without what a PCE initiated before. */
    void start(Object... options) {
        stop();
        process = Optional.of(new PccMock(controller, peer, options));
    }

    void stop() {
        process.ifPresent(PccMock::close);
        process = Optional.empty();
    }

    /** Waits until the router reports an LSP as up, with these hops. */
    void awaitUp(String name, List<String> hops) {
        TestNetwork.eventually(() -> {
            var lsp = peer.lsp(name);
            assertThat(lsp.texts("hop")).isEqualTo(hops);
            assertThat(lsp.text("operational")).isEqualTo("up");
        });
    }

    @Override
    public void close() {
        stop();
        super.close();
    }
}
