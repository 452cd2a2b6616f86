/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.DefaultRoutes;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Network;
import org.wayline.openflow.fabric.Fabric;
import org.wayline.openflow.fabric.Forwarding;
import org.wayline.openflow.forwarding.table.EntryId;
import org.wayline.openflow.forwarding.table.Switches;

/** Installs default forwarding and the intents of the OpenFlow network: a thread and a clock for {@link Tables}. */
public final class OpenFlowDriver implements Driver, Forwarding, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(OpenFlowDriver.class);
    private static final long TICK_MILLIS = 250;
    /** A switch that takes longer to list its counters is left out, so that it holds up no other. */
    private static final long COUNTER_WAIT_MILLIS = 1000;

    private final ScheduledExecutorService thread = new ScheduledThreadPoolExecutor(1,
        Thread.ofPlatform().name("wayline-openflow-tables").daemon().factory(), new ThreadPoolExecutor.DiscardPolicy());
    private final Map<String, TrafficGauge> gauges = new HashMap<>();
    private final AtomicReference<Fabric> unreadFabric = new AtomicReference<>();
    private final Switches switches;
    private final Tables tables;
    private boolean reconcileQueued;

    public OpenFlowDriver(Switches switches) {
        this.switches = switches;
        tables = new Tables(new Context(switches, () -> Instant.EPOCH.plusNanos(System.nanoTime()), this::change));
        thread.scheduleWithFixedDelay(() -> guarded(() -> {
            if (tables.isDue()) {
                tables.reconcile();
            }
        }), TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Override
    public Optional<Installer> attach(String network, Reports reports) {
        return Fabric.NETWORK.equals(network) ? Optional.of(new Attached(reports)) : Optional.empty();
    }

    @Override
    public void fabricChanged(Fabric fabric) {
        if (unreadFabric.getAndSet(fabric) == null) {
            change(() -> tables.fabricChanged(unreadFabric.getAndSet(null)));
        }
    }

    @Override
    public void forwardByDefault(boolean enabled) {
        change(() -> tables.forwardByDefault(enabled));
    }

    @Override
    public CompletableFuture<Map<Aggregate, Long>> measureTraffic() {
        return CompletableFuture.supplyAsync(tables::counters, thread).thenComposeAsync(counters -> {
            gauges.keySet().retainAll(counters.keySet());
            var rates = new ConcurrentHashMap<Aggregate, Long>();
            return CompletableFuture.allOf(counters.entrySet().stream()
                .map(entry -> measure(entry.getKey(), entry.getValue()).thenAccept(rates::putAll))
                .toArray(CompletableFuture<?>[]::new)).thenApply(done -> Map.copyOf(rates));
        }, thread);
    }

    @Override
    public List<Instance> instances() {
        return tables.functions().instances();
    }

    /** Stops, and leaves the switches as they are. */
    @Override
    public void close() {
        thread.shutdownNow();
    }

    private CompletableFuture<Map<Aggregate, Long>> measure(String switchId, Map<EntryId, Aggregate> owners) {
        var gauge = gauges.computeIfAbsent(switchId, unused -> new TrafficGauge());
        return switches.flows(switchId, EntryId.COOKIE | EntryId.STEERING_BIT,
                EntryId.COOKIE_MASK | EntryId.STEERING_BIT)
            .thenApply(flows -> gauge.read(flows, owners)).exceptionally(cause -> Map.of())
            .completeOnTimeout(Map.of(), COUNTER_WAIT_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Makes a change on the tables' thread. All the changes that are queued by then share one reconciliation. */
    private void change(Runnable task) {
        thread.execute(() -> {
            guarded(task);
            if (!reconcileQueued) {
                reconcileQueued = true;
                thread.execute(() -> {
                    reconcileQueued = false;
                    guarded(tables::reconcile);
                });
            }
        });
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private static void guarded(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException e) {
            // The executor would swallow it, and end the ticks.
            LOG.error("Could not bring the switches' tables up to date", e);
        }
    }

    private final class Attached implements Installer {
        private final Reports reports;

        Attached(Reports reports) {
            this.reports = reports;
        }

        @Override
        public boolean carries(Network network, Deployment deployment) {
            return true;
        }

        @Override
        public void update(Network network, List<Deployment> wanted, List<Withdrawal> withdrawn) {
            var deployments = List.copyOf(wanted);
            var withdrawals = List.copyOf(withdrawn);
            change(() -> tables.update(reports, network, deployments, withdrawals));
        }

        @Override
        public Optional<String> outage(Network network, Instance instance) {
            return tables.functions().outage(instance);
        }

        @Override
        public void useDefaults(DefaultRoutes routes) {
            // The update that follows has the tables reconciled.
            thread.execute(() -> tables.functions().useDefaults(routes));
        }

        @Override
        public void abandon() {
            change(tables::abandon);
        }

        @Override
        public void close() {
            change(() -> tables.detach(reports));
        }
    }
}
