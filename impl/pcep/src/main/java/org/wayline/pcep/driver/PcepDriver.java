/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.net.InetAddress;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Network;
import org.wayline.pcep.backend.AllowList;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.Backend;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.backend.QuestionPair;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Session;

/** Installs policies, chains and LSPs on routers. It puts each call of the controller and the back end on one lane. */
public final class PcepDriver implements Driver {
    /** How often {@link #tick} is to be called. */
    public static final Duration TICK = Duration.ofMillis(250);
    private static final Logger LOG = LoggerFactory.getLogger(PcepDriver.class);
    /** The network of OpenFlow switches, which has a driver of its own. */
    private static final String OPENFLOW = "openflow";

    private final Executor thread;
    private final Lane lane;
    private final Pce pce;
    private final Set<Attached> attached = ConcurrentHashMap.newKeySet();
    private final AtomicReference<AllowList> peers = new AtomicReference<>(AllowList.EMPTY);
    private final AtomicReference<Backend.Listener> listening = new AtomicReference<>();
    private final AtomicBoolean workQueued = new AtomicBoolean();

    /** Takes an executor that runs its tasks one at a time, in order, and never inside {@code execute}. */
    public PcepDriver(Executor thread, InstantSource clock) {
        this.thread = thread;
        lane = new Lane(this::change, clock);
        pce = new Pce(lane);
    }

    @Override
    public Optional<Installer> attach(String network, Reports reports) {
        if (OPENFLOW.equals(network)) {
            return Optional.empty();
        }
        var installer = new Attached(new Domain(network, reports, lane), reports);
        attached.add(installer);
        change(() -> pce.attach(installer.domain));
        return Optional.of(installer);
    }

    /** Takes the allow-list. Give it the stored one before the first network, whose removals it would else confirm. */
    public void admit(AllowList list) {
        change(() -> pce.admit(list));
        var before = peers.getAndSet(list);
        for (var installer : attached) {
            if (Domain.serves(before, installer.domain.name()) != Domain.serves(list, installer.domain.name())) {
                installer.reports.carriesChanged();
            }
        }
    }

    /** Returns the listener for a new back end. The sessions of the one before end, and it is no longer heard. */
    public Backend.Listener listenTo(String backend) {
        var listener = new Ear();
        change(() -> {
            listening.set(listener);
            pce.useBackend(backend);
        });
        return listener;
    }

    public void tick() {
        change(pce::tick);
    }

    public CompletableFuture<Overview> overview() {
        return CompletableFuture.supplyAsync(pce::overview, thread);
    }

    /** Makes a change on the lane. All the changes that are queued by then share one round of work. */
    private void change(Runnable task) {
        thread.execute(() -> {
            guarded(task);
            if (workQueued.compareAndSet(false, true)) {
                thread.execute(() -> {
                    workQueued.set(false);
                    guarded(pce::work);
                });
            }
        });
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private static void guarded(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException e) {
            // The executor would swallow it.
            LOG.error("Could not bring the routers' LSPs up to date", e);
        }
    }

    private final class Attached implements Installer {
        private final Domain domain;
        private final Reports reports;

        Attached(Domain domain, Reports reports) {
            this.domain = domain;
            this.reports = reports;
        }

        @Override
        public boolean carries(Network network, Deployment deployment) {
            return deployment.id().kind() != IntentKind.QOS_POLICY && Domain.serves(peers.get(), domain.name());
        }

        @Override
        public Optional<String> outage(Network network, Instance instance) {
            return Domain.serves(peers.get(), domain.name()) ? Chains.outage(network, instance) : Optional.empty();
        }

        @Override
        public void update(Network network, List<Deployment> wanted, List<Withdrawal> withdrawn) {
            var deployments = List.copyOf(wanted);
            var withdrawals = List.copyOf(withdrawn);
            change(() -> pce.update(domain, network, deployments, withdrawals));
        }

        @Override
        public void abandon() {
            change(domain::abandon);
        }

        @Override
        public void close() {
            attached.remove(this);
            change(() -> pce.detach(domain));
        }
    }

    private final class Ear implements Backend.Listener {
        @Override
        public void opened(Session session) {
            hear(() -> pce.opened(session));
        }

        @Override
        public void reported(Session session, Report report) {
            hear(() -> pce.reported(session, report));
        }

        @Override
        public void synced(Session session) {
            hear(() -> pce.synced(session));
        }

        @Override
        public CompletableFuture<Answer> asked(Session session, Question question) {
            return CompletableFuture.supplyAsync(() -> pce.asked(session, question), lane.executor())
                .thenCompose(answer -> answer);
        }

        @Override
        public CompletableFuture<List<Answer>> askedPair(Session session, QuestionPair pair) {
            return CompletableFuture.supplyAsync(() -> pce.askedPair(session, pair), lane.executor())
                .thenCompose(answers -> answers);
        }

        @Override
        public void complained(Session session, String words) {
            hear(() -> pce.complained(session, words));
        }

        @Override
        public void closed(Session session, String reason) {
            hear(() -> pce.closed(session, reason));
        }

        @Override
        public void refused(InetAddress address, String reason) {
            hear(() -> pce.refused(address, reason));
        }

        @Override
        public void troubled(Optional<String> reason) {
            hear(() -> pce.troubled(reason));
        }

        private void hear(Runnable task) {
            change(() -> {
                if (listening.get() == this) {
                    task.run();
                }
            });
        }
    }
}
