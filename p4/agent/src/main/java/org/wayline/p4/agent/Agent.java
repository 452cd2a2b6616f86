/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.InvalidInputException;
import org.wayline.engine.distributed.Message;
import org.wayline.engine.distributed.SrNode;
import org.wayline.p4.agent.config.Config;
import org.wayline.p4.agent.wire.NodeId;
import org.wayline.p4.agent.wire.Peering;
import org.wayline.p4.status.Addresses;
import org.wayline.p4.status.Status;

/** The agent's socket and clock. It sends only to the configured addresses, never to a datagram's source. */
final class Agent {
    private static final Logger LOG = LoggerFactory.getLogger(Agent.class);
    private static final long WARNING_GAP_MICROS = 10_000_000;
    /** Room for the tables of several neighbours, which come in bursts. */
    private static final int RECEIVE_BUFFER_BYTES = 4 << 20;

    private final long startNanos = System.nanoTime();
    private final SecureRandom random = new SecureRandom();
    private final AtomicLong rejected = new AtomicLong();
    private final AtomicLong nextWarningMicros = new AtomicLong();
    private final Programmer programmer = new Programmer();
    private final Config config;
    private final DatagramSocket socket;
    private final Tables tables;
    private final Peering peering;

    Agent(Config config, DatagramSocket socket) throws IOException {
        this.config = config;
        this.socket = socket;
        socket.setReceiveBufferSize(RECEIVE_BUFFER_BYTES);
        tables = new Tables(config, programmer);
        peering = new Peering(config.node(), config.neighbours().keySet(), config.key(), random::nextLong, this::send);
    }

    Status status() {
        return tables.status(rejected.get());
    }

    /** Runs until the thread is interrupted. */
    void run() throws InterruptedException {
        LOG.info("Agent {} listens on {}", config.node(), Addresses.format(config.listen()));
        Thread.ofPlatform().daemon().name("receiver").start(this::listen);
        config.device().ifPresent(target ->
            Thread.ofPlatform().daemon().name("programmer").start(() -> programmer.run(target)));
        long interval = config.settings().probeMicros();
        while (true) {
            for (SrNode.Outgoing outgoing : tables.tick(nowMicros())) {
                // A probe is stamped anew, or the time that the tick took would count as delay.
                peering.send(NodeId.parse(outgoing.neighbour()),
                    outgoing.message() instanceof Message.Probe ? new Message.Probe(nowMicros()) : outgoing.message());
            }
            // With a fixed period, a neighbour's probes could meet this node's tick every time.
            TimeUnit.MICROSECONDS.sleep(random.nextLong(interval * 3 / 4, interval * 5 / 4));
        }
    }

    private void listen() {
        var buffer = new byte[Peering.MAX_DATAGRAM_BYTES + 1];
        while (!socket.isClosed()) {
            var packet = new DatagramPacket(buffer, buffer.length);
            try {
                socket.receive(packet);
                take(Arrays.copyOf(buffer, packet.getLength()), nowMicros());
            } catch (InvalidInputException e) {
                rejected.incrementAndGet();
                warn("Ignored a datagram from " + packet.getAddress().getHostAddress() + ": " + e.getMessage());
            } catch (IOException e) {
                warn("Cannot receive: " + e.getMessage());
            }
        }
    }

    private void take(byte[] datagram, long nowMicros) {
        Peering.Arrival arrival = peering.receive(datagram, nowMicros);
        if (arrival instanceof Peering.Heard heard) {
            tables.receive(heard.sender(), heard.message(), nowMicros)
                .ifPresent(answer -> peering.send(heard.sender(), answer));
        } else if (arrival instanceof Peering.Started started) {
            tables.restarted(started.sender());
        }
    }

    private void send(NodeId neighbour, byte[] datagram) {
        try {
            socket.send(new DatagramPacket(datagram, datagram.length, config.neighbours().get(neighbour)));
        } catch (IOException e) {
            warn("Cannot send to " + neighbour.name() + ": " + e.getMessage());
        }
    }

    /** Anyone can cause a warning, so they are rationed. */
    private void warn(String text) {
        long now = nowMicros();
        if (now >= nextWarningMicros.get()) {
            nextWarningMicros.set(now + WARNING_GAP_MICROS);
            LOG.warn("{} (further warnings rest for 10 s)", text);
        }
    }

    private long nowMicros() {
        return (System.nanoTime() - startNanos) / 1000;
    }
}
