/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.yang;

import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataBroker;
import org.opendaylight.mdsal.dom.api.DOMRpcService;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.Pcep;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.concepts.Registration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Handle;
import org.wayline.api.device.NetworkSource;
import org.wayline.api.network.Prefix;
import org.wayline.pcep.driver.PcepDriver;
import org.wayline.pcep.plugin.PluginBackend;
import org.wayline.pcep.speaker.Speaker;

/** Runs the PCEP driver: gives it a thread, a clock, its configuration and a back end, and publishes its state. */
public final class PcepService implements Driver, NetworkSource, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PcepService.class);
    private static final long PUBLISH_MILLIS = 500;

    private final ScheduledExecutorService lane = thread("wayline-pcep-driver");
    /** For what may wait: the datastore, and a back end that starts or stops. */
    private final ScheduledExecutorService chores = thread("wayline-pcep-state");
    private final List<Registration> registrations = new ArrayList<>();
    private final AtomicReference<Configuration> configuration = new AtomicReference<>(Configuration.EMPTY);
    private final DataBroker broker;
    private final DOMSchemaService schemas;
    private final PcepDriver driver;
    private final Backends backends;
    /** Present while this controller is the cluster's writer. */
    private volatile Optional<StateWriter> writer = Optional.empty();

    public PcepService(DataBroker broker, DOMDataBroker domBroker, DOMRpcService rpcs, DOMSchemaService schemas,
            String listenAddress, int listenPort) {
        InvalidInputException.checkRange("listen-port", listenPort, 1, 65_535);
        final var listen = new InetSocketAddress(Prefix.parseAddress(listenAddress.strip()), listenPort);
        this.broker = broker;
        this.schemas = schemas;
        // Timeouts must not jump when the system's clock is set.
        var start = Instant.now();
        long startNanos = System.nanoTime();
        driver = new PcepDriver(lane, () -> start.plusNanos(System.nanoTime() - startNanos));
        backends = new Backends(driver, listener -> new Speaker(listen, listener),
            listener -> new PluginBackend(domBroker, rpcs, schemas, listen, listener));
    }

    /** Reads the allow-list before it returns, so that the controller's first offer is judged by it. */
    public void start() throws ExecutionException, InterruptedException {
        try (var transaction = broker.newReadOnlyTransaction()) {
            configure(transaction.read(LogicalDatastoreType.CONFIGURATION,
                DataObjectIdentifier.builder(Pcep.class).build()).get().orElse(null));
        }
        registrations.add(broker.registerDataListener(LogicalDatastoreType.CONFIGURATION,
            DataObjectIdentifier.builder(Pcep.class).build(), this::configure));
        registrations.add(schemas.registerSchemaContextListener(unused -> chores.execute(this::chooseBackend)));
        long tick = PcepDriver.TICK.toMillis();
        lane.scheduleWithFixedDelay(driver::tick, tick, tick, TimeUnit.MILLISECONDS);
        chores.scheduleWithFixedDelay(this::publish, 0, PUBLISH_MILLIS, TimeUnit.MILLISECONDS);
    }

    /**
     * It reports no network, but only the cluster's writer starts sources. The port is open on that member alone, so a
     * router that is given all of them ends up with the one that has the books.
     */
    @Override
    public synchronized Handle start(Sink unused) {
        writer = Optional.of(new StateWriter(broker));
        chooseBackend();
        return this::standBy;
    }

    @Override
    public Optional<Installer> attach(String network, Reports reports) {
        return driver.attach(network, reports);
    }

    /** Stops, and leaves the routers' LSPs as they are. */
    @Override
    public void close() {
        registrations.forEach(Registration::close);
        chores.shutdownNow();
        backends.close();
        lane.shutdownNow();
    }

    private synchronized void standBy() {
        writer = Optional.empty();
        backends.stop();
    }

    private void configure(Pcep given) {
        var read = given == null ? Configuration.EMPTY : Configuration.of(given);
        if (!configuration.getAndSet(read).peers().equals(read.peers())) {
            backends.admit(read.peers());
        }
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private synchronized void chooseBackend() {
        try {
            if (writer.isPresent()) {
                backends.choose(PluginBackend.isInstalled(schemas.getGlobalContext()));
            }
        } catch (RuntimeException e) {
            // The executor would swallow it.
            LOG.error("Could not start a PCEP back end", e);
            driver.listenTo("none").troubled(Optional.of("the back end did not start: " + e.getMessage()));
        }
    }

    @SuppressWarnings("checkstyle:IllegalCatch")
    private void publish() {
        var current = writer;
        try {
            if (current.isPresent()) {
                current.orElseThrow().write(driver.overview().get(), configuration.get().warnings());
            }
        } catch (ExecutionException | RuntimeException e) {
            // Any exception would end the schedule.
            LOG.warn("Could not publish the state of PCEP; trying again", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static ScheduledExecutorService thread(String name) {
        return new ScheduledThreadPoolExecutor(1, Thread.ofPlatform().name(name).daemon().factory(),
            new ThreadPoolExecutor.DiscardPolicy());
    }
}
