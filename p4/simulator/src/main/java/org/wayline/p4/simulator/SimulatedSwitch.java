/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.simulator;

import io.grpc.InsecureServerCredentials;
import io.grpc.Server;
import io.grpc.ServerCredentials;
import io.grpc.TlsServerCredentials;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import org.wayline.api.network.Prefix;
import org.wayline.p4.pipeline.Count;
import org.wayline.p4.pipeline.Counter;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Key;
import org.wayline.p4.pipeline.Pipeline;
import org.wayline.p4.pipeline.Probe;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.runtime.Target;
import org.wayline.p4.runtime.Tls;

/** A switch on loopback. It answers to any device id. {@link Cable} joins it to others. */
public final class SimulatedSwitch implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private final Map<Integer, LongFunction<Optional<Probe>>> cables = new ConcurrentHashMap<>();
    private final Optional<Tls> tls;
    private volatile Service service = new Service(this::packetOut);
    private volatile long startNanos;
    private volatile Server server;
    private volatile int port;

    private SimulatedSwitch(Optional<Tls> tls) {
        this.tls = tls;
    }

    /** Starts a switch on a free port, in plain text. */
    public static SimulatedSwitch start() throws IOException {
        return start(Optional.empty());
    }

    /** Starts a switch. With TLS it shows the certificate given, and demands one that the authority has signed. */
    public static SimulatedSwitch start(Optional<Tls> tls) throws IOException {
        var started = new SimulatedSwitch(tls);
        started.restart();
        return started;
    }

    /** Returns where a client finds it, without TLS. */
    public Target target() {
        return new Target(LOOPBACK, port, 1, Optional.empty());
    }

    /** Stops it if it runs, and starts it on the same port, with no pipeline. */
    public void restart() throws IOException {
        close();
        ServerCredentials credentials = InsecureServerCredentials.create();
        if (tls.isPresent()) {
            var files = tls.orElseThrow();
            credentials = TlsServerCredentials.newBuilder().trustManager(files.authority().toFile())
                .keyManager(files.certificate().orElseThrow().toFile(), files.key().orElseThrow().toFile())
                .clientAuth(TlsServerCredentials.ClientAuth.REQUIRE).build();
        }
        startNanos = System.nanoTime();
        server = NettyServerBuilder.forAddress(new InetSocketAddress(Prefix.parseAddress(LOOPBACK), port), credentials)
            .addService(service).build().start();
        port = server.getPort();
    }

    public List<Entry> entries(Table table) {
        return service.withStore(store -> store.entries(table));
    }

    /** Returns how often a pipeline was loaded since it started. */
    public int pipelineLoads() {
        return service.loads();
    }

    /** Returns how many updates it was sent since it started. */
    public int updates() {
        return service.updates();
    }

    /** Adds to a cell of a counter. */
    public void count(Counter counter, int index, Count more) {
        service.changeStore(store -> store.count(counter, index, more));
    }

    /** Adds to the counter of an entry. */
    public void count(Key key, Count more) {
        service.changeStore(store -> store.count(key, more));
    }

    /** Hands a frame to the primary, as if it had come in by a port. */
    public void packetIn(int ingressPort, byte[] frame) {
        service.packetIn(ingressPort, frame);
    }

    /** Until it restarts, leaves the place of a primary that has gone vacant, as P4Runtime asks and BMv2 does not. */
    public void stopPromoting() {
        service.changeClients(Clients::stopPromoting);
    }

    /** Stops it. {@link #restart()} starts it again. */
    @Override
    public void close() {
        if (server != null) {
            try {
                server.shutdownNow().awaitTermination(10, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            service = new Service(this::packetOut);
        }
    }

    void plug(int egressPort, LongFunction<Optional<Probe>> cable) {
        cables.put(Pipeline.checkPort(egressPort), cable);
    }

    long clockMicros() {
        return TimeUnit.NANOSECONDS.toMicros(System.nanoTime() - startNanos);
    }

    private void packetOut(int egressPort, byte[] frame) {
        count(Counter.RECEIVED, Pipeline.CPU_PORT, new Count(1, frame.length + 2L));
        count(Counter.SENT, egressPort, new Count(1, frame.length + 2L));
        Probe.nonceOfRequest(frame).ifPresent(nonce -> cables.getOrDefault(egressPort, lost -> Optional.empty())
            .apply(nonce).ifPresent(probe -> packetIn(egressPort, probe.toFrame())));
    }
}
