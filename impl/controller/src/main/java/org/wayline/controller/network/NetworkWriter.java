/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import com.google.common.util.concurrent.MoreExecutors;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Observation;
import org.wayline.api.intent.IntentId;
import org.wayline.api.network.Demand;

/**
 * The one writer of a network name. Its tasks run one at a time, so bandwidth is never booked twice.
 *
 * <p>When a task fails halfway, memory may be ahead of the store, or behind it. The writer then forgets the network,
 * and loads it again before the next task.
 */
final class NetworkWriter {
    private static final Logger LOG = LoggerFactory.getLogger(NetworkWriter.class);

    private final String name;
    private final Services services;
    private final Executor lane;
    private final Runnable onReport;
    private Optional<ManagedNetwork> network = Optional.empty();
    private Optional<Observation> observed = Optional.empty();
    private volatile boolean resigned;
    private volatile boolean loaded;
    private volatile Optional<NetworkView> view = Optional.empty();

    NetworkWriter(String name, Services services, Executor threads, Runnable onReport) {
        this.onReport = onReport;
        this.name = name;
        this.services = services;
        lane = MoreExecutors.newSequentialExecutor(threads);
    }

    <T> CompletableFuture<T> submit(Function<NetworkWriter, T> task) {
        return CompletableFuture.supplyAsync(() -> run(task), lane);
    }

    /** Returns the last committed view. Any thread may call this. */
    Optional<NetworkView> view() {
        return view;
    }

    /** Returns whether memory agrees with the store. Any thread may call this. */
    boolean isLoaded() {
        return loaded;
    }

    Optional<ManagedNetwork> network() {
        return network;
    }

    /** Returns the warnings about an earlier import that this one replaced. */
    List<String> importNetwork(Topology topology, List<Demand> demands, boolean replace) {
        followAll();
        if (network.isPresent()) {
            return network.orElseThrow().reimport(topology, demands, replace);
        }
        found(topology, demands);
        return List.of();
    }

    void observe(Observation observation) {
        if (network.isEmpty()) {
            found(Topology.of(observation), List.of());
        }
        observed = Optional.of(observation);
        network.ifPresent(present -> present.observe(observation));
    }

    /** Refuses the tasks that have not begun. Any thread may call this. */
    void resign() {
        resigned = true;
    }

    /** Lets go of the network, and leaves it in the store and on its devices. */
    void close() {
        network.ifPresent(ManagedNetwork::close);
        network = Optional.empty();
    }

    /** Lets go of the network while the store is rewritten, and takes it up as after a restart. */
    void reloadAfter(Runnable rewriting) {
        loaded = false;
        close();
        rewriting.run();
        load();
        view.ifPresent(before -> services.publisher().announceNetwork(name, Change.UPDATED));
    }

    void deleteNetwork() {
        var edit = services.store().edit(name);
        edit.removeConfiguration();
        drop(edit);
    }

    /**
     * Follows a change of the configuration. It reads the entry afresh: an event may be older than this writer's own
     * last commit.
     */
    void follow(Set<IntentId> changed) {
        var configuration = services.store().configuration(name).orElse(null);
        if (configuration == null) {
            network.ifPresent(gone -> drop(services.store().edit(name)));
        } else if (network.isPresent()) {
            network.orElseThrow().follow(configuration, changed);
        } else {
            open(configuration);
            services.publisher().announceNetwork(name, Change.CREATED);
        }
    }

    /** Follows the whole configuration, including edits whose events have not arrived. */
    void followAll() {
        var ids = new HashSet<IntentId>();
        services.store().configuration(name).ifPresent(entry -> ids.addAll(entry.intents().keySet()));
        network.ifPresent(present -> ids.addAll(present.intentIds()));
        follow(ids);
    }

    private <T> T run(Function<NetworkWriter, T> task) {
        if (resigned) {
            throw new RejectedExecutionException("this controller no longer writes network '" + name + "'");
        }
        if (!loaded) {
            load();
        }
        boolean intact = false;
        try {
            T result = task.apply(this);
            intact = true;
            return result;
        } catch (InvalidInputException e) {
            // Input is refused before anything changes.
            intact = true;
            throw e;
        } finally {
            if (intact) {
                view = network.map(ManagedNetwork::view);
            } else {
                loaded = false;
            }
        }
    }

    private void load() {
        if (services.store().isHalfRestored(name)) {
            LOG.warn("The restore of network {} was cut short, so it is discarded; restore it again", name);
            deleteNetwork();
        }
        boolean wasShown = view.isPresent();
        var configuration = services.store().configuration(name);
        if (configuration.isEmpty()) {
            drop(services.store().edit(name));
            services.publisher().withdraw(name);
        } else {
            close();
            open(configuration.orElseThrow());
            // The store may lack the source's last report, and the source need not repeat it.
            observed.filter(last -> !network.orElseThrow().isImported()).ifPresent(this::observe);
            if (!wasShown) {
                services.publisher().announceNetwork(name, Change.CREATED);
            }
        }
        loaded = true;
    }

    private void found(Topology topology, List<Demand> demands) {
        var edit = services.store().edit(name);
        edit.putTopology(topology, demands);
        edit.commit();
        follow(Set.of());
    }

    private void open(NetworkStore.Configuration configuration) {
        network = Optional.of(new ManagedNetwork(name, services, configuration, onReport));
        network.orElseThrow().useDrivers();
    }

    private void drop(NetworkStore.Edit edit) {
        edit.removeRecords();
        edit.commit();
        network.ifPresent(ManagedNetwork::withdraw);
        observed = Optional.empty();
        network = Optional.empty();
    }
}
