/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.odl.sense;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.DataTreeChangeListener;
import org.opendaylight.mdsal.binding.api.DataTreeModification;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.openflow.rev261221.Openflow;
import org.opendaylight.yangtools.binding.DataObjectReference;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.openflow.discovery.Event;
import org.wayline.openflow.discovery.Settings;

/** Passes on the settings in the config datastore. */
final class SettingsListener implements DataTreeChangeListener<Openflow> {
    private final Consumer<Event> events;

    private SettingsListener(Consumer<Event> events) {
        this.events = events;
    }

    static Registration follow(DataBroker broker, Consumer<Event> events) {
        return broker.registerTreeChangeListener(LogicalDatastoreType.CONFIGURATION,
            DataObjectReference.builder(Openflow.class).build(), new SettingsListener(events));
    }

    @Override
    public void onInitialData() {
        events.accept(new Event.Configured(Settings.DEFAULTS));
    }

    @Override
    public void onDataTreeChanged(List<DataTreeModification<Openflow>> changes) {
        var given = changes.getLast().getRootNode().dataAfter();
        var defaults = Settings.DEFAULTS;
        events.accept(new Event.Configured(given == null ? defaults : new Settings(
            requireNonNullElse(given.getDefaultForwarding(), defaults.defaultForwarding()),
            requireNonNullElse(given.getMeasurement(), defaults.measurement()),
            duration(given.getShortestPeriodMs(), Duration::ofMillis, defaults.shortestPeriod()),
            duration(given.getLongestPeriodMs(), Duration::ofMillis, defaults.longestPeriod()),
            duration(given.getForgetAfterS(), Duration::ofSeconds, defaults.forgetAfter()))));
    }

    private static Duration duration(Uint32 value, LongFunction<Duration> unit, Duration absent) {
        return value == null ? absent : unit.apply(value.toJava());
    }
}
