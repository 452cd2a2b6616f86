/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Limit;
import org.wayline.api.Names;
import org.wayline.api.device.NetworkSource;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Network;
import org.wayline.api.result.Outcome;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.Plan;
import org.wayline.controller.intent.Reoptimization;
import org.wayline.controller.intent.Scene;
import org.wayline.formats.ImportedNetwork;

/**
 * All that can be asked of the networks. Changes go to a network's writer; computations run beside it, on its last
 * committed view. Bad input fails with InvalidInputException, and overload with RejectedExecutionException.
 */
public final class NetworkService implements AutoCloseable {
    private static final int MOST_QUEUED = 10_000;

    private final NetworkStore store;
    private final Writers writers;
    private final Sources sources;
    private final ThreadPoolExecutor computing;
    private final Semaphore callersTurn = new Semaphore(1);

    public NetworkService(Services services) {
        store = services.store();
        writers = new Writers(services);
        sources = new Sources(store, writers);
        int cores = Math.max(2, Runtime.getRuntime().availableProcessors());
        computing = new ThreadPoolExecutor(cores, cores, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(MOST_QUEUED),
            Thread.ofPlatform().daemon().name("wayline-compute-", 0).factory(), (task, pool) -> {
                throw new RejectedExecutionException("too many computations are waiting; try again later");
            });
    }

    /** Loads the stored networks. One that cannot be loaded is tried again, and holds up no other. */
    public CompletableFuture<?> load() {
        return CompletableFuture.allOf(store.names().stream().map(name -> configurationChanged(name, Set.of()))
            .toArray(CompletableFuture<?>[]::new)).exceptionally(logged -> null);
    }

    /** Takes the news that sources or drivers came or went. */
    public void pluginsChanged(List<NetworkSource> present) {
        writers.names()
            .forEach(name -> writers.tell(name, writer -> writer.network().ifPresent(ManagedNetwork::useDrivers)));
        sources.use(present);
    }

    /** Takes the news that a network's entry changed, and which of its intents did. */
    public CompletableFuture<?> configurationChanged(String network, Set<IntentId> intents) {
        return writers.tell(network, writer -> writer.follow(intents));
    }

    /** Reads a file beside the writer, and then stores it. Returns the topology with all warnings. */
    public CompletableFuture<Topology> importNetwork(String name, Supplier<ImportedNetwork> reading, boolean replace) {
        InvalidInputException.checkName("name", name);
        return CompletableFuture.supplyAsync(reading, computing).thenCompose(file -> writers.submit(name, writer -> {
            checkRoom(Map.of(name, file.network()));
            var topology = new Topology(file.network(), Optional.empty(), file.demands().size(), file.warnings());
            var warnings = new ArrayList<>(file.warnings());
            warnings.addAll(writer.importNetwork(topology, file.demands(), replace));
            return new Topology(topology.network(), Optional.empty(), topology.demandCount(), warnings);
        }));
    }

    /** Writes a network with the values in force, and its demands if asked. Only reading them takes the writer. */
    public CompletableFuture<String> export(String name, boolean withDemands,
            BiFunction<Network, List<Demand>, String> format) {
        return write("name", name, (writer, network) ->
                Map.entry(network.view().scene().network(), withDemands ? store.demands(name) : List.<Demand>of()))
            .thenApplyAsync(read -> format.apply(read.getKey(), read.getValue()), computing);
    }

    public CompletableFuture<?> deleteNetwork(String name, boolean force) {
        return write("name", name, (writer, network) -> {
            if (!force) {
                writer.followAll();
                require("name", name, writer).refuseIfItHoldsIntents("set force to delete them with it");
            }
            writer.deleteNetwork();
            return name;
        });
    }

    public CompletableFuture<Outcome<Plan>> compute(String name, Intent intent) {
        // Only the writer knows where the other LSPs lie.
        if (intent.movesOthers()) {
            return write("network", name, (writer, network) -> network.preview(intent));
        }
        // A plain search takes less time than the hand-over to another thread. One caller at a time makes its own.
        var view = view(name).thenApply(NetworkView::scene);
        if (intent.isPlainSearch() && view.isDone() && callersTurn.tryAcquire()) {
            try {
                return view.thenApply(scene -> intent.plan(scene, List::of));
            } finally {
                callersTurn.release();
            }
        }
        return view.thenApplyAsync(scene -> intent.plan(scene, List::of), computing);
    }

    /** Answers a question beside the writer. */
    public <T> CompletableFuture<T> ask(String name, Function<Scene, T> question) {
        return view(name).thenApplyAsync(view -> question.apply(view.scene()), computing);
    }

    /** Reads all that planning needs, including edits whose events have not arrived. */
    public CompletableFuture<Survey> survey(String name) {
        return write("network", name, (writer, network) -> surveyed(name, writer));
    }

    /** Changes and removes intents as a survey suggests, with no other change between. Returns their number. */
    public CompletableFuture<Integer> revise(String name, Function<Survey, Map<IntentId, Optional<Intent>>> changes) {
        return write("network", name, (writer, network) -> {
            var intents = changes.apply(surveyed(name, writer));
            require("network", name, writer).revise(intents);
            return intents.size();
        });
    }

    public void requireNetwork(String field, String name) {
        if (writers.get(name).isEmpty()) {
            throw unknown(field, name);
        }
    }

    public Backups backups() {
        return new Backups(store, writers, this::checkRoom);
    }

    /** Returns the threads for short computations. */
    public Executor computing() {
        return computing::execute;
    }

    /** Re-optimises all SR policies and LSPs, or those of one kind or name. */
    public CompletableFuture<Reoptimization> reoptimize(String name, Optional<IntentKind> kind, Optional<String> intent,
            boolean preview) {
        return write("network", name, (writer, network) -> network.reoptimize(kind, intent, preview));
    }

    public CompletableFuture<Creation> create(String name, IntentId id, Intent intent, Creation.Options options) {
        InvalidInputException.checkName("name", id.name());
        return write("network", name, (writer, network) -> {
            writer.follow(Set.of(id));
            return require("network", name, writer).create(id, intent, options);
        });
    }

    public CompletableFuture<?> delete(String name, IntentId id) {
        return write("network", name, (writer, network) -> {
            writer.follow(Set.of(id));
            require("network", name, writer).delete(id);
            return id;
        });
    }

    @Override
    public void close() {
        sources.use(List.of());
        computing.shutdown();
        writers.close();
    }

    /** Returns a view that includes the changes already handed to the writer, such as an override just PUT. */
    private CompletableFuture<NetworkView> view(String name) {
        return writers.get(name).filter(writer -> writers.backlog(name) == 0).flatMap(NetworkWriter::view)
            .map(CompletableFuture::completedFuture)
            .orElseGet(() -> write("network", name, (writer, network) -> network.view()));
    }

    /** Refuses networks for which the others leave no room. */
    private void checkRoom(Map<String, Network> added) {
        var all = Stream.concat(added.values().stream(), writers.networkNames().stream()
            .filter(other -> !added.containsKey(other))
            .flatMap(other -> writers.get(other).flatMap(NetworkWriter::view).stream())
            .map(view -> view.scene().network())).toList();
        Limit.NETWORKS.check(all.size());
        Limit.ALL_ELEMENTS.check(all.stream().mapToLong(one -> one.nodes().size() + one.links().size()).sum());
    }

    private Survey surveyed(String name, NetworkWriter writer) {
        writer.followAll();
        return require("network", name, writer)
            .survey(store.configuration(name).orElseThrow(() -> unknown("network", name)));
    }

    private <T> CompletableFuture<T> write(String field, String name,
            BiFunction<NetworkWriter, ManagedNetwork, T> task) {
        requireNetwork(field, name);
        if (writers.backlog(name) >= MOST_QUEUED) {
            throw new RejectedExecutionException("too many changes to '" + name + "' are waiting; try again later");
        }
        return writers.submit(name, writer -> task.apply(writer, require(field, name, writer)));
    }

    private ManagedNetwork require(String field, String name, NetworkWriter writer) {
        return writer.network().orElseThrow(() -> unknown(field, name));
    }

    private InvalidInputException unknown(String field, String name) {
        return Names.unknown(field, name, "network", writers.networkNames());
    }
}
