/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Hands tasks to the writer of each network name. A writer lives while its network exists or it has work. */
final class Writers implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Writers.class);

    private final Map<String, Slot> slots = new ConcurrentHashMap<>();
    private final Set<String> reloading = ConcurrentHashMap.newKeySet();
    private final Threads threads;
    private final Services services;

    Writers(Services services) {
        this.services = services;
        threads = services.threads();
    }

    <T> CompletableFuture<T> submit(String name, Function<NetworkWriter, T> task) {
        var writer = slots.compute(name, (key, slot) -> slot == null ? new Slot(newWriter(name), 1) : slot.plus(1))
            .writer();
        return writer.submit(task).whenComplete((result, failure) -> finished(name, writer, failure));
    }

    /** Submits a task that nobody waits for. After closing, it does nothing. */
    CompletableFuture<?> tell(String name, Consumer<NetworkWriter> task) {
        try {
            return submit(name, writer -> {
                task.accept(writer);
                return name;
            });
        } catch (RejectedExecutionException closed) {
            return CompletableFuture.failedFuture(closed);
        }
    }

    Threads threads() {
        return threads;
    }

    /** Returns how many tasks a network's writer has before it. */
    int backlog(String name) {
        var slot = slots.get(name);
        return slot == null ? 0 : slot.tasks();
    }

    /** Returns the writer, if the name is in use. */
    Optional<NetworkWriter> get(String name) {
        return Optional.ofNullable(slots.get(name)).map(Slot::writer);
    }

    /** Returns the names in use, including those of networks that are still being made or loaded. */
    List<String> names() {
        return List.copyOf(slots.keySet());
    }

    List<String> networkNames() {
        return slots.entrySet().stream().filter(entry -> entry.getValue().writer().view().isPresent())
            .map(Map.Entry::getKey).sorted().toList();
    }

    @Override
    public void close() {
        slots.values().forEach(slot -> slot.writer().resign());
        threads.close();
        slots.values().forEach(slot -> slot.writer().close());
    }

    private NetworkWriter newWriter(String name) {
        return new NetworkWriter(name, services, threads.writers(),
            () -> tell(name, writer -> writer.network().ifPresent(ManagedNetwork::readReports)));
    }

    private void finished(String name, NetworkWriter writer, Throwable failure) {
        slots.computeIfPresent(name,
            (key, slot) -> slot.tasks() == 1 && writer.isLoaded() && writer.view().isEmpty() ? null : slot.plus(-1));
        if (failure != null && !writer.isLoaded() && !threads.isClosed() && reloading.add(name)) {
            LOG.error("Network {} will be loaded again", name, failure);
            threads.later().execute(() -> {
                reloading.remove(name);
                tell(name, current -> current.follow(Set.of()));
            });
        }
    }

    private record Slot(NetworkWriter writer, int tasks) {
        Slot plus(int more) {
            return new Slot(writer, tasks + more);
        }
    }
}
