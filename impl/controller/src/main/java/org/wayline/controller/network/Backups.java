/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wayline.api.Limit;
import org.wayline.api.Names;
import org.wayline.api.network.Network;

/** Reads and replaces whole networks in the store, each in its writer. */
public final class Backups {
    private final NetworkStore store;
    private final Writers writers;
    private final Consumer<Map<String, Network>> checkRoom;

    Backups(NetworkStore store, Writers writers, Consumer<Map<String, Network>> checkRoom) {
        this.store = store;
        this.writers = writers;
        this.checkRoom = checkRoom;
    }

    /** Reads one network, or all, between two of its changes. One that cannot be loaded fails the whole. */
    public <T> CompletableFuture<List<T>> take(Optional<String> only, Function<String, Optional<T>> reading) {
        var names = new TreeSet<>(store.names());
        if (only.isPresent() && !names.contains(only.orElseThrow())) {
            throw Names.unknown("network", only.orElseThrow(), "network", names);
        }
        var reads = names.stream().filter(name -> only.orElse(name).equals(name))
            .map(name -> writers.submit(name, writer -> {
                writer.followAll();
                return reading.apply(name);
            })).toList();
        return CompletableFuture.allOf(reads.toArray(CompletableFuture<?>[]::new))
            .thenApply(done -> reads.stream().flatMap(read -> read.join().stream()).toList());
    }

    /** Restores networks one after another, and none if one of them is refused. */
    public CompletableFuture<?> restore(List<Restoration> networks, boolean replace) {
        networks.forEach(saved -> Limit.INTENTS.check(saved.intents().size()));
        checkRoom.accept(
            networks.stream().collect(Collectors.toMap(Restoration::name, saved -> saved.topology().network())));
        CompletableFuture<?> steps = CompletableFuture.completedFuture(networks);
        for (var saved : networks) {
            steps = steps.thenCompose(done -> writers.submit(saved.name(), writer -> check(writer, saved, replace)));
        }
        for (var saved : networks) {
            steps = steps.thenCompose(
                done -> writers.submit(saved.name(), writer -> restore(writer, check(writer, saved, replace))));
        }
        return steps;
    }

    private Restoration restore(NetworkWriter writer, Restoration saved) {
        // The intents that the backup lacks are deleted in the ordinary way, so that they leave the devices.
        writer.network().ifPresent(present -> present.revise(present.intentIds().stream()
            .filter(id -> !saved.intents().contains(id)).collect(Collectors.toMap(id -> id, id -> Optional.empty()))));
        var edit = store.edit(saved.name());
        store.pendingRemovals(saved.name()).stream().filter(removal -> !saved.intents().contains(removal.id()))
            .forEach(edit::putPendingRemoval);
        writer.reloadAfter(() -> {
            saved.storing().run();
            edit.commit();
        });
        return saved;
    }

    private Restoration check(NetworkWriter writer, Restoration saved, boolean replace) {
        writer.followAll();
        if (writer.network().isPresent() && !replace) {
            throw new ConflictException("network '" + saved.name() + "' exists; set replace to put the backup in its "
                + "place, or restore the other networks one by one");
        }
        var source = store.topology(saved.name()).origin();
        if (saved.topology().isImported() && source.isPresent()) {
            throw new ConflictException("network '" + saved.name() + "' is reported by " + source.orElseThrow()
                + ", and the backup holds an imported one of that name; delete the network first");
        }
        return saved;
    }
}
