/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.p4.pipeline.Entries;
import org.wayline.p4.pipeline.Probe;
import org.wayline.p4.runtime.Session;
import org.wayline.p4.runtime.Target;
import org.wayline.p4.runtime.Tls;

/** The contract against the simulated switch, and what only that can show. */
@Tag("p4")
class SimulatedSwitchTest extends SwitchContract {
    private SimulatedSwitch simulated;

    @Override
    Target start(Optional<Tls> tls) throws IOException {
        stop();
        simulated = SimulatedSwitch.start(tls);
        return simulated.target();
    }

    @Override
    @AfterEach
    void stop() {
        if (simulated != null) {
            simulated.close();
        }
    }

    @Test
    void controllerTakesOverWhereTheSwitchPromotesNobody() throws Exception {
        try (var strict = SimulatedSwitch.start(); var session = Session.open(strict.target(), new Events())) {
            strict.stopPromoting();
            session.ensurePipeline();
            Session.visit(strict.target(), AGENTS, agentPolicy(1));
            takeTurns(strict.target(), session);
        }
    }

    @Test
    void probesCrossCablesAfterRestarts() throws Exception {
        var events = new Events();
        try (var near = SimulatedSwitch.start(); var far = SimulatedSwitch.start()) {
            Cable.between(near, 1, far, 4, Duration.ofMillis(3)).setQueueing(Duration.ofMillis(1));
            far.restart();
            try (var session = Session.open(far.target(), new Events())) {
                session.ensurePipeline();
                session.reconcile(ALL, List.of(Entries.identity(THERE.switchId())));
            }
            try (var session = Session.open(near.target(), events)) {
                session.ensurePipeline();
                session.packetOut(2, Probe.request(6));
                session.packetOut(1, Probe.request(7));
                await().atMost(PATIENCE).until(() -> !events.packets().isEmpty());
            }
        }
        assertThat(events.packets().getFirst().getKey()).isEqualTo(1);
        assertThat(Probe.decode(events.packets().getFirst().getValue()).orElseThrow())
            .extracting(Probe::nonce, Probe::peer, Probe::peerPort, Probe::linkDelayMicros, Probe::queueingMicros)
            .containsExactly(7L, THERE.switchId(), 4, 3000.0, 1000L);
    }

    @Test
    void slowListenerLosesPacketsAndNothingElse() throws Exception {
        var gate = new CompletableFuture<Void>();
        var heard = new AtomicInteger();
        var primary = new AtomicBoolean(true);
        var listener = new Session.Listener() {
            @Override
            public void packetIn(int port, byte[] frame) {
                gate.join();
                heard.incrementAndGet();
            }

            @Override
            public void primaryChanged(boolean now) {
                primary.set(now);
            }
        };
        try (var flooded = SimulatedSwitch.start(); var session = Session.open(flooded.target(), listener)) {
            session.ensurePipeline();
            IntStream.range(0, 3000).forEach(index -> flooded.packetIn(1, new byte[60]));
            try (var foreign = ForeignController.occupy(flooded.target())) {
                foreign.loadPipeline(1);
                await().atMost(PATIENCE).until(() -> !session.isPrimary());
                gate.complete(null);
                await().atMost(PATIENCE).untilFalse(primary);
            }
        }
        assertThat(heard.get()).isBetween(1024, 1025);
    }
}
