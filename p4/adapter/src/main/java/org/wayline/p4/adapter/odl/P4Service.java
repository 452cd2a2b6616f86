/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.odl;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.p4.rev261221.P4;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.device.Handle;
import org.wayline.p4.adapter.P4Adapter;

/** Gives the adapter its switches from the datastore, and publishes their state. */
public final class P4Service implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(P4Service.class);
    private static final long PUBLISH_MILLIS = 500;

    private final ScheduledExecutorService publisher = Executors.newSingleThreadScheduledExecutor(
        Thread.ofPlatform().name("wayline-p4-state").daemon().factory());
    private final AtomicReference<Configuration> configuration = new AtomicReference<>(Configuration.EMPTY);
    private final Refusals refusals = new Refusals(Path.of(System.getProperty("karaf.data"), "wayline-p4-refused"));
    private final DataBroker broker;
    private final P4Adapter adapter;
    private final StateWriter writer;
    private Handle listening = () -> { };

    public P4Service(DataBroker broker, P4Adapter adapter) {
        this.broker = broker;
        this.adapter = adapter;
        writer = new StateWriter(broker);
    }

    /** Reads the switches before it returns, so that the controller's first offer is judged by them. */
    public void start() throws ExecutionException, InterruptedException {
        configuration.set(Configuration.recalling(refusals.load()));
        try (var transaction = broker.newReadOnlyTransaction()) {
            configure(transaction.read(LogicalDatastoreType.CONFIGURATION, StateWriter.ROOT).get().orElse(null));
        }
        listening = broker.registerDataListener(LogicalDatastoreType.CONFIGURATION, StateWriter.ROOT,
            this::configure)::close;
        publisher.scheduleWithFixedDelay(this::publish, 0, PUBLISH_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        listening.close();
        publisher.shutdownNow();
    }

    private void configure(P4 given) {
        var next = configuration.get().next(given == null ? List.of() : given.nonnullSwitch().values());
        configuration.set(next);
        refusals.save(next.problems().keySet());
        adapter.register(next.switches().values());
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void publish() {
        try {
            if (adapter.isInCharge()) {
                writer.write(adapter.views().get(), configuration.get().problems());
            } else {
                writer.forget();
            }
        } catch (ExecutionException | RuntimeException e) {
            // Any exception would end the schedule.
            LOG.warn("Could not publish the state of the P4 switches; trying again", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
