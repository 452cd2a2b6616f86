/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import com.google.common.util.concurrent.MoreExecutors;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The threads on which writers and plugins run. A simulation brings its own executors. */
public final class Threads implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Threads.class);
    private static final Duration RELOAD_DELAY = Duration.ofSeconds(5);
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(10);

    /** The last call in each lane that has one under way. */
    private final Map<Lane, CompletableFuture<?>> calls = new ConcurrentHashMap<>();
    private final ExecutorService writers;
    private final Executor plugins;
    private final Executor later;
    private final Duration patience;

    /**
     * Takes the executors.
     *
     * @param writers runs the writers, and is shut down with this
     * @param plugins runs the calls to sources and drivers, any of which may block
     * @param later runs a task after the pause that follows a failure
     * @param patience how long to wait for a source or a driver before going on without it
     */
    public Threads(ExecutorService writers, Executor plugins, Executor later, Duration patience) {
        this.writers = MoreExecutors.listeningDecorator(writers);
        this.plugins = plugins;
        this.later = later;
        this.patience = patience;
    }

    public static Threads pooled() {
        return pooled(PATIENCE);
    }

    public static Threads pooled(Duration patience) {
        // The plugins' pool is never shut down: a driver that comes back late must still be closed. Idle threads end.
        return new Threads(pool("wayline-writer-"), pool("wayline-plugin-"),
            CompletableFuture.delayedExecutor(RELOAD_DELAY.toSeconds(), TimeUnit.SECONDS), patience);
    }

    Executor writers() {
        return writers;
    }

    Executor later() {
        return later;
    }

    boolean isClosed() {
        return writers.isShutdown();
    }

    /**
     * Calls a plugin about a network, after the earlier such calls. The result is done unless the plugin is slow: only
     * the first call that it is slow to answer is waited for, and that only for a while.
     */
    CompletableFuture<?> call(Object plugin, String network, String what, Runnable call) {
        var lane = new Lane(System.identityHashCode(plugin), network);
        var done = new CompletableFuture<>();
        var earlier = Optional.<CompletableFuture<?>>ofNullable(calls.put(lane, done));
        earlier.orElse(CompletableFuture.completedFuture(what)).thenRun(() -> plugins.execute(() -> {
            try {
                Guard.run(what, call);
            } finally {
                calls.remove(lane, done);
                done.complete(what);
            }
        }));
        if (earlier.isEmpty() && patience.isPositive()) {
            await(done, what);
        }
        return done;
    }

    @Override
    public void close() {
        MoreExecutors.shutdownAndAwaitTermination(writers, CLOSE_TIMEOUT);
    }

    private void await(Future<?> done, String what) {
        try {
            done.get(patience.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException | ExecutionException e) {
            LOG.warn("A plugin has been {} for {} ms; going on without it", what, patience.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static ExecutorService pool(String name) {
        return Executors.newCachedThreadPool(Thread.ofPlatform().daemon().name(name, 0).factory());
    }

    /** A plugin goes by its identity, as it may be a proxy for a service that is gone. */
    private record Lane(int plugin, String network) {
    }
}
