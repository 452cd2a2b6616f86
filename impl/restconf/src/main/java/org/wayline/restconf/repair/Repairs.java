/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf.repair;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.opendaylight.mdsal.dom.api.DOMSchemaService;
import org.opendaylight.restconf.server.spi.RestconfStream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.util.tracker.ServiceTracker;

/** Runs the checks of this package again and again, as OpenDaylight announces neither fault. */
public final class Repairs implements AutoCloseable {
    private static final Duration STREAM_PERIOD = Duration.ofMillis(500);
    /** Far longer than the service needs to derive its key. */
    private static final Duration ENCRYPTION_PERIOD = Duration.ofSeconds(15);

    private final ScheduledExecutorService timer =
        Executors.newSingleThreadScheduledExecutor(Thread.ofPlatform().daemon().name("wayline-repairs").factory());
    // Blueprint would pass a proxy, which hides the method that the repair calls.
    private final ServiceTracker<RestconfStream.Registry, RestconfStream.Registry> registries;

    public Repairs(BundleContext bundle, ServiceComponentRuntime components, DOMSchemaService schemas) {
        registries = new ServiceTracker<>(bundle, RestconfStream.Registry.class, null);
        registries.open();
        var stream = new DefaultStream(schemas::getGlobalContext);
        every(STREAM_PERIOD, () -> registries.getTracked().values().forEach(stream::check));
        every(ENCRYPTION_PERIOD, new Encryption(bundle, components)::check);
    }

    @Override
    public void close() {
        timer.shutdownNow();
        registries.close();
    }

    private void every(Duration period, Runnable check) {
        timer.scheduleWithFixedDelay(check, period.toMillis(), period.toMillis(), TimeUnit.MILLISECONDS);
    }
}
