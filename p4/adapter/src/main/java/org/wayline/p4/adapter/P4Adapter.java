/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter;

import java.security.SecureRandom;
import java.time.InstantSource;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Handle;
import org.wayline.api.device.NetworkSource;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Network;
import org.wayline.p4.adapter.device.Registration;
import org.wayline.p4.adapter.program.Intents;
import org.wayline.p4.adapter.program.Service;

/** The source and the driver of all P4 networks. Their logic runs on one thread, which never waits. */
public final class P4Adapter implements NetworkSource, Driver, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(P4Adapter.class);
    private static final long COMPLAINT_GAP = TimeUnit.SECONDS.toNanos(10);

    private final ScheduledExecutorService lane = new ScheduledThreadPoolExecutor(1,
        Thread.ofPlatform().name("wayline-p4").daemon().factory(), new ThreadPoolExecutor.DiscardPolicy());
    private final SecureRandom random = new SecureRandom();
    private final Map<String, Fabric> fabrics = new HashMap<>();
    private final Set<String> recalled = new HashSet<>();
    private final Set<Attachment> attachments = ConcurrentHashMap.newKeySet();
    private final AtomicReference<NetworkSource.Sink> sink = new AtomicReference<>();
    private final AtomicReference<Map<String, Map<String, Registration>>> registered = new AtomicReference<>(Map.of());
    private long nextComplaintAt = System.nanoTime();

    public P4Adapter() {
        lane.scheduleWithFixedDelay(() -> guarded(this::step), 0, Fabric.STEP.toNanos(), TimeUnit.NANOSECONDS);
    }

    /** Replaces the registered switches, which have been checked against each other. */
    public void register(Collection<Registration> switches) {
        var byNetwork = switches.stream().collect(Collectors.groupingBy(Registration::network));
        post(() -> {
            byNetwork.keySet().forEach(this::fabric);
            fabrics.forEach((name, fabric) -> fabric.register(byNetwork.getOrDefault(name, List.of())));
        });
        var after = switches.stream().collect(
            Collectors.groupingBy(Registration::network, Collectors.toMap(Registration::name, each -> each)));
        var before = registered.getAndSet(after);
        attachments.stream().filter(each -> !Objects.equals(before.get(each.name), after.get(each.name)))
            .forEach(each -> each.reports.carriesChanged());
    }

    public CompletableFuture<List<SwitchView>> views() {
        return CompletableFuture.supplyAsync(
            () -> fabrics.values().stream().flatMap(fabric -> fabric.views().stream()).toList(), lane);
    }

    @Override
    public Handle start(NetworkSource.Sink given) {
        post(() -> {
            sink.set(given);
            recalled.clear();
            fabrics.values().forEach(Fabric::takeOver);
        });
        return () -> post(() -> {
            if (sink.compareAndSet(given, null)) {
                fabrics.values().forEach(Fabric::standBy);
            }
        });
    }

    /** Tells whether it is started as a source, which it is on the cluster's writer alone. */
    public boolean isInCharge() {
        return sink.get() != null;
    }

    @Override
    public Optional<Installer> attach(String network, Reports reports) {
        // Any network may be given switches later.
        var attachment = new Attachment(network, reports);
        attachments.add(attachment);
        return Optional.of(attachment);
    }

    /** Stops, and leaves the switches as they are. */
    @Override
    public void close() {
        post(() -> fabrics.values().forEach(Fabric::close));
        lane.shutdown();
    }

    private Fabric fabric(String network) {
        return fabrics.computeIfAbsent(network, unused -> {
            var fabric = new Fabric((target, events) -> Connection.open(target, events, this::post), System::nanoTime,
                InstantSource.system(), random::nextLong);
            if (!isInCharge()) {
                fabric.standBy();
            }
            return fabric;
        });
    }

    private void step() {
        var current = sink.get();
        fabrics.forEach((name, fabric) -> {
            if (current != null && !fabric.isEmpty() && recalled.add(name)) {
                Thread.ofVirtual().name("wayline-p4-recall").start(() -> recall(name, fabric, current));
            }
            guarded(fabric::step);
        });
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void recall(String name, Fabric fabric, NetworkSource.Sink from) {
        try {
            var known = from.lastKnown(name);
            post(() -> fabric.reportTo(observation -> Optional.ofNullable(sink.get())
                .ifPresent(current -> current.report(name, observation)), known));
        } catch (RuntimeException e) {
            // To start without it would take every route off the switches.
            LOG.warn("Could not read what was known of network {}; trying again", name, e);
            lane.schedule(() -> recalled.remove(name), COMPLAINT_GAP, TimeUnit.NANOSECONDS);
        }
    }

    private void post(Runnable work) {
        lane.execute(() -> guarded(work));
    }

    // The executor would swallow a failure, and never step again.
    @SuppressWarnings("checkstyle:IllegalCatch")
    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            if (System.nanoTime() - nextComplaintAt >= 0) {
                nextComplaintAt = System.nanoTime() + COMPLAINT_GAP;
                LOG.error("A step of the P4 adapter failed; it goes on", e);
            }
        }
    }

    private final class Attachment implements Installer {
        private final String name;
        private final Reports reports;
        private final Intents intents;
        private final AtomicReference<Set<String>> silent = new AtomicReference<>(Set.of());
        private boolean abandoned;

        Attachment(String name, Reports reports) {
            this.name = name;
            this.reports = reports;
            intents = new Intents(reports);
        }

        @Override
        public boolean carries(Network network, Deployment deployment) {
            return deployment.id().kind() != IntentKind.ROUTER_LSP && switches().containsKey(deployment.source());
        }

        @Override
        public Optional<String> outage(Network network, Instance instance) {
            var switches = switches();
            return !switches.containsKey(instance.node()) ? Optional.empty()
                : Service.fault(network, instance, switches).or(() -> instance.access().port()
                    .filter(port -> silent.get().contains(instance.id()))
                    .map(port -> "does not answer at its address on port " + port + " of " + instance.node()));
        }

        @Override
        public void update(Network network, List<Deployment> wanted, List<Withdrawal> withdrawn) {
            post(() -> {
                intents.update(wanted, withdrawn);
                fabric(name).update(intents, network);
                fabric(name).watchInstances(this::noteSilent);
            });
        }

        @Override
        public void abandon() {
            post(() -> {
                abandoned = true;
                intents.clear();
            });
        }

        @Override
        public void close() {
            attachments.remove(this);
            post(() -> {
                if (fabric(name).isEmpty()) {
                    fabrics.remove(name);
                    recalled.remove(name);
                } else if (!abandoned) {
                    fabric(name).pause();
                }
            });
        }

        private Map<String, Registration> switches() {
            return registered.get().getOrDefault(name, Map.of());
        }

        private void noteSilent(Set<String> ids) {
            if (!silent.getAndSet(ids).equals(ids)) {
                reports.carriesChanged();
            }
        }
    }
}
