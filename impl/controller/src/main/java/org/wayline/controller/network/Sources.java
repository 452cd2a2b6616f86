/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.device.Handle;
import org.wayline.api.device.NetworkSource;
import org.wayline.api.device.Observation;
import org.wayline.api.network.Network;

/** Runs the sources, and passes the latest observation of each network to its writer. */
final class Sources implements NetworkSource.Sink {
    private static final Logger LOG = LoggerFactory.getLogger(Sources.class);

    private final Set<String> refused = ConcurrentHashMap.newKeySet();
    private final Map<NetworkSource, AtomicReference<Handle>> running = new IdentityHashMap<>();
    private final Map<String, Observation> latest = new ConcurrentHashMap<>();
    private final Set<String> queued = ConcurrentHashMap.newKeySet();
    private final NetworkStore store;
    private final Threads threads;
    private final Writers writers;

    Sources(NetworkStore store, Writers writers) {
        this.store = store;
        threads = writers.threads();
        this.writers = writers;
    }

    /** Starts the sources that are new, and stops those that are gone. */
    synchronized void use(List<NetworkSource> sources) {
        for (var source : List.copyOf(running.keySet())) {
            if (sources.stream().noneMatch(present -> present == source)) {
                var handle = running.remove(source);
                threads.call(source, "", "stopping a source",
                    () -> Optional.ofNullable(handle.get()).ifPresent(Handle::close));
            }
        }
        for (var source : sources) {
            // One that failed to start is tried again.
            var handle = running.computeIfAbsent(source, added -> new AtomicReference<>());
            if (handle.get() == null) {
                threads.call(source, "", "starting a source", () -> {
                    if (handle.get() == null) {
                        handle.set(source.start(this));
                    }
                });
            }
        }
    }

    @Override
    public Optional<Network> lastKnown(String network) {
        return Optional.of(store.topology(network)).filter(topology -> topology.origin().isPresent())
            .map(Topology::network);
    }

    @Override
    public void report(String network, Observation observation) {
        latest.put(network, observation);
        if (queued.add(network)) {
            pass(network);
        }
    }

    private void pass(String network) {
        var begun = new AtomicBoolean();
        writers.tell(network, writer -> {
            begun.set(true);
            queued.remove(network);
            writer.observe(latest.get(network));
        }).whenComplete((done, failure) -> {
            // The network could not be loaded, and the source need not repeat itself.
            if (!begun.get() && !threads.isClosed()) {
                threads.later().execute(() -> pass(network));
            }
            if (failure != null && failure.getCause() instanceof ConflictException conflict && refused.add(network)) {
                LOG.warn("Ignoring a source: {}", conflict.getMessage());
            }
        });
    }
}
