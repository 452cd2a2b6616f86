/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.ListeningScheduledExecutorService;
import com.google.common.util.concurrent.MoreExecutors;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.NotificationPublishService;
import org.opendaylight.mdsal.binding.api.RpcProviderService;
import org.opendaylight.mdsal.singleton.api.ClusterSingletonService;
import org.opendaylight.mdsal.singleton.api.ClusterSingletonServiceProvider;
import org.opendaylight.mdsal.singleton.api.ServiceGroupIdentifier;
import org.opendaylight.yangtools.concepts.Registration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.controller.yang.backup.Yangtools;
import org.wayline.controller.yang.datastore.Tenure;
import org.wayline.controller.yang.relay.Switchboard;

/**
 * The bundle's entry point. Of the members of a cluster, one at a time holds a {@link Term}, and the others relay
 * their RPCs to it.
 */
public final class WriterElection implements ClusterSingletonService, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WriterElection.class);
    private static final ServiceGroupIdentifier GROUP = new ServiceGroupIdentifier("wayline");
    private static final Duration RETRY_DELAY = Duration.ofSeconds(5);
    /** The time that changes under way have to finish when a term ends. */
    private static final Duration GRACE = Duration.ofSeconds(3);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(30);

    // Loading waits on the datastore, which the singleton provider's own thread must not do.
    private final ListeningScheduledExecutorService lifecycle = MoreExecutors.listeningDecorator(
        Executors.newSingleThreadScheduledExecutor(Thread.ofPlatform().daemon().name("wayline-lifecycle").factory()));
    private final DataBroker broker;
    private final Function<Tenure, Term> terms;
    private final Registration candidacy;
    private volatile boolean elected;
    private volatile Optional<Tenure> tenure = Optional.empty();
    private Optional<Term> term = Optional.empty();

    public WriterElection(ClusterSingletonServiceProvider cluster, DataBroker broker, RpcProviderService rpcs,
            NotificationPublishService notifications, Plugins plugins, Switchboard switchboard, Yangtools tools) {
        this.broker = broker;
        terms = held -> new Term(broker, rpcs, notifications, plugins, held, switchboard, tools);
        plugins.onChange(this::pluginsChanged);
        candidacy = cluster.registerClusterSingletonService(this);
    }

    @Override
    public ServiceGroupIdentifier getIdentifier() {
        return GROUP;
    }

    @Override
    public void instantiateServiceInstance() {
        elected = true;
        lifecycle.execute(this::begin);
    }

    @Override
    public ListenableFuture<?> closeServiceInstance() {
        resign();
        return lifecycle.isShutdown() ? Futures.immediateVoidFuture() : lifecycle.submit(this::end);
    }

    @Override
    public void close() {
        try {
            // This fails if the singleton provider has stopped first.
            candidacy.close();
        } finally {
            resign();
            lifecycle.execute(this::end);
            MoreExecutors.shutdownAndAwaitTermination(lifecycle, CLOSE_TIMEOUT);
        }
    }

    // The scheduler would swallow a failure, and leave the cluster with a writer that does nothing.
    @SuppressWarnings("checkstyle:IllegalCatch")
    private void begin() {
        try {
            if (elected && term.isEmpty()) {
                var held = new Tenure(broker);
                tenure = Optional.of(held);
                term = Optional.of(terms.apply(held));
                held.whenEnded(() -> later(() -> renew(held)));
            }
        } catch (RuntimeException e) {
            LOG.error("Wayline could not start, and will try again", e);
            lifecycle.schedule(this::begin, RETRY_DELAY);
        }
    }

    /** A term that waits on the datastore would else hold up the next writer for minutes. */
    private void resign() {
        elected = false;
        tenure.ifPresent(
            held -> CompletableFuture.delayedExecutor(GRACE.toSeconds(), TimeUnit.SECONDS).execute(held::end));
    }

    /** The late claim of a former writer can shut out the one that is elected, which then reads everything again. */
    private void renew(Tenure lost) {
        if (elected && term.isPresent() && tenure.equals(Optional.of(lost))) {
            LOG.warn("Wayline may no longer write to the datastore; it starts again if it is still the writer then");
            end();
            lifecycle.schedule(this::begin, RETRY_DELAY);
        }
    }

    private void pluginsChanged() {
        later(() -> term.ifPresent(Term::pluginsChanged));
    }

    private void later(Runnable task) {
        if (!lifecycle.isShutdown()) {
            lifecycle.execute(task);
        }
    }

    private void end() {
        term.ifPresent(Term::close);
        term = Optional.empty();
    }
}
