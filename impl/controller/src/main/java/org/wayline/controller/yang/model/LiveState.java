/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.opendaylight.mdsal.binding.api.WriteOperations;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.HostBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkHistory;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkHistoryBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkHistoryKey;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.link.Reading;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.link.ReadingBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.link.history.Sample;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.link.history.SampleBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.link.history.SampleKey;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Decimal64;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.wayline.api.device.Host;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.device.LinkTelemetry.Quantity;
import org.wayline.api.network.Link;
import org.wayline.controller.network.Live;
import org.wayline.controller.network.NetworkView;

/** Writes what only a live network has: measurements, their history, and hosts. */
final class LiveState {
    private static final LogicalDatastoreType OPERATIONAL = LogicalDatastoreType.OPERATIONAL;

    private final WriteOperations writing;
    private final String name;

    LiveState(WriteOperations writing, String name) {
        this.writing = writing;
        this.name = name;
    }

    /** Adds a link's measurements to its entry. */
    static LinkBuilder measured(LinkBuilder entry, Link link, LinkTelemetry telemetry) {
        var load = telemetry.value(Quantity.LOAD);
        if (load.isPresent() && link.capacityKbps() > 0) {
            entry.setUtilization(Decimal64.of(4, Math.round(1e4 * load.orElseThrow() / link.capacityKbps())));
        }
        return entry.setLoadKbps(Values.leaf(load, Values::kbps))
            .setJitterUs(Values.leaf(telemetry.value(Quantity.JITTER), Values::micros))
            .setReading(telemetry.readings().entrySet().stream().map(reading -> new ReadingBuilder()
                .setQuantity(Values.convert(reading.getKey(), Reading.Quantity.class))
                .setValue(Uint64.valueOf(reading.getValue().value())).setMethod(reading.getValue().method())
                .setMeasuredAt(Values.time(reading.getValue().at())).setStale(reading.getValue().stale()).build())
                .collect(BindingMap.toMap()));
    }

    void write(NetworkView before, NetworkView after) {
        if (!before.hosts().equals(after.hosts())) {
            writeHosts(Set.copyOf(before.hosts()), Set.copyOf(after.hosts()));
        }
        var old = before.live().map(Live::history).orElse(List.of());
        var now = after.live().map(Live::history).orElse(List.of());
        if (!old.equals(now)) {
            writeHistory(old, now);
        }
    }

    private void writeHosts(Set<Host> before, Set<Host> after) {
        before.stream().filter(host -> !after.contains(host))
            .forEach(host -> writing.delete(OPERATIONAL, NetworkState.hostPath(name, host.mac())));
        after.stream().filter(host -> !before.contains(host)).forEach(host -> {
            var entry = new HostBuilder().setMac(host.mac()).setNode(host.node()).setPort(host.port())
                .setAddress(host.addresses().stream().map(Values::address).collect(Collectors.toSet())).build();
            writing.put(OPERATIONAL, NetworkState.hostPath(name, host.mac()), entry);
        });
    }

    private void writeHistory(List<Live.Moment> before, List<Live.Moment> after) {
        var kept = after.stream().flatMap(moment -> moment.telemetry().keySet().stream()).collect(Collectors.toSet());
        for (var moment : after.stream().filter(moment -> !before.contains(moment)).toList()) {
            moment.telemetry().forEach((link, telemetry) -> writing.merge(OPERATIONAL, historyPath(link),
                new LinkHistoryBuilder().setId(link).setSample(BindingMap.of(sample(moment, telemetry))).build()));
        }
        for (var moment : before.stream().filter(moment -> !after.contains(moment)).toList()) {
            var key = new SampleKey(Values.time(moment.time()));
            moment.telemetry().keySet().forEach(link -> writing.delete(OPERATIONAL, kept.contains(link)
                ? historyPath(link).toBuilder().child(Sample.class, key).build() : historyPath(link)));
        }
    }

    private static Sample sample(Live.Moment moment, LinkTelemetry telemetry) {
        return new SampleBuilder().setTime(Values.time(moment.time()))
            .setDelayUs(Values.leaf(telemetry.value(Quantity.DELAY), Values::micros))
            .setJitterUs(Values.leaf(telemetry.value(Quantity.JITTER), Values::micros))
            .setLossPpm(Values.leaf(telemetry.value(Quantity.LOSS), Values::ppm))
            .setLoadKbps(Values.leaf(telemetry.value(Quantity.LOAD), Values::kbps)).build();
    }

    private DataObjectIdentifier<LinkHistory> historyPath(String link) {
        return NetworkModel.path(name).toBuilder().child(LinkHistory.class, new LinkHistoryKey(link)).build();
    }
}
