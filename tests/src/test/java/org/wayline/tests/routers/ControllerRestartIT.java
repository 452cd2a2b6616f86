/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.routers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.wayline.tests.routers.Backbone.FROM_C_TO_Z;
import static org.wayline.tests.routers.Backbone.HOPS_BY_C;
import static org.wayline.tests.routers.Backbone.TO_C;
import static org.wayline.tests.routers.Survivors.assertWhole;
import static org.wayline.tests.routers.Survivors.fill;
import static org.wayline.tests.services.TestNetwork.eventually;
import static org.wayline.tests.services.TestNetwork.gbps;

import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.wayline.tests.Controller;
import org.wayline.tests.services.Kind;

/** A restart of the controller leaves no duplicate LSP, and books nothing twice. */
@PcepTest
class ControllerRestartIT {
    /** A start takes long, so all kinds of router share this one. */
    @Test
    void routersResynchronise(Controller controller) {
        try (var frr = new FrrHeadend(controller); var mock = new MockHeadend(controller);
                var fleet = new Fleet(controller)) {
            fill(frr);
            fill(mock);
            fleet.awaitSynchronised();
            final var id = mock.peer.lsp("kept").text("plsp-id");

            controller.kill();
            // Routers connect before the controller calls itself ready.
            final var opening = CompletableFuture.supplyAsync(() -> awaitPort(controller.port(Peer.PORT)));
            controller.start();
            frr.frr.reconnect();
            timed("the restarted controller opened its port", fleet, opening.join());

            assertWhole(frr);
            assertWhole(mock);
            assertThat(mock.peer.lsp("kept").text("plsp-id")).as("taken back, and not made anew").isEqualTo(id);

            // The controller has them in hand again.
            frr.net.override("A-B", "capacity-kbps", gbps(1));
            mock.net.override("A-B", "enabled", false);
            frr.peer.awaitActive("kept", TO_C, FROM_C_TO_Z);
            mock.awaitUp("kept", HOPS_BY_C);
            frr.net.delete(Kind.SR, "kept").output();
            eventually(() -> assertThat(frr.policies()).isEqualTo(Survivors.ownPolicies(frr)));

            fleet.restart();
            timed("their JVM was started again, with each LSP moved", fleet, System.nanoTime());
        }
    }

    /** Returns the time at which a loopback port began to take connections. */
    private static long awaitPort(int port) {
        await().atMost(Duration.ofMinutes(5)).ignoreException(ConnectException.class).until(() -> {
            try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
                return socket.isConnected();
            }
        });
        return System.nanoTime();
    }

    @SuppressWarnings("checkstyle:regexpSinglelineJava")
    private static void timed(String after, Fleet fleet, long startNanos) {
        fleet.awaitSynchronised();
        System.out.printf(Locale.ROOT, "%d routers with %d LSPs each were in step %.1f s after %s%n",
            Fleet.ROUTERS, Fleet.LSPS_EACH, (System.nanoTime() - startNanos) / 1e9, after);
    }
}
