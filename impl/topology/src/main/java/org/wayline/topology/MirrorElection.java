/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.topology;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ListenableFuture;
import com.google.common.util.concurrent.Runnables;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.singleton.api.ClusterSingletonService;
import org.opendaylight.mdsal.singleton.api.ClusterSingletonServiceProvider;
import org.opendaylight.mdsal.singleton.api.ServiceGroupIdentifier;
import org.opendaylight.yangtools.concepts.Registration;

/** The bundle's entry point. Of the members of a cluster, one at a time runs a {@link Mirror}. */
public final class MirrorElection implements ClusterSingletonService, AutoCloseable {
    private static final ServiceGroupIdentifier GROUP = new ServiceGroupIdentifier("wayline-topology");

    private final ScheduledExecutorService worker =
        Executors.newSingleThreadScheduledExecutor(Thread.ofPlatform().daemon().name("wayline-topology").factory());
    private final AtomicReference<Mirror> mirror = new AtomicReference<>();
    private final Supplier<Mirror> mirrors;
    private final Registration candidacy;

    public MirrorElection(ClusterSingletonServiceProvider cluster, DataBroker broker) {
        mirrors = () -> new Mirror(broker, worker);
        candidacy = cluster.registerClusterSingletonService(this);
    }

    @Override
    public ServiceGroupIdentifier getIdentifier() {
        return GROUP;
    }

    @Override
    public void instantiateServiceInstance() {
        mirror.set(mirrors.get());
    }

    /** The next member begins once the write in hand is over. */
    @Override
    public ListenableFuture<?> closeServiceInstance() {
        end();
        return worker.isShutdown() ? Futures.immediateVoidFuture() : Futures.submit(Runnables.doNothing(), worker);
    }

    @Override
    public void close() {
        try {
            // This fails if the singleton provider has stopped first.
            candidacy.close();
        } finally {
            end();
            worker.shutdown();
        }
    }

    private void end() {
        Optional.ofNullable(mirror.getAndSet(null)).ifPresent(Mirror::close);
    }
}
