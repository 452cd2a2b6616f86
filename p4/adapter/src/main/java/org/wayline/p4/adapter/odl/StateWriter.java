/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.odl;

import com.google.common.net.InetAddresses;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.DateAndTime;
import org.opendaylight.yang.gen.v1.urn.wayline.p4.rev261221.P4;
import org.opendaylight.yang.gen.v1.urn.wayline.p4.rev261221.P4Builder;
import org.opendaylight.yang.gen.v1.urn.wayline.p4.rev261221.p4.Switch;
import org.opendaylight.yang.gen.v1.urn.wayline.p4.rev261221.p4.SwitchBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.p4.rev261221.p4.SwitchKey;
import org.opendaylight.yang.gen.v1.urn.wayline.p4.rev261221.p4._switch.Drops;
import org.opendaylight.yang.gen.v1.urn.wayline.p4.rev261221.p4._switch.DropsBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.p4.rev261221.p4._switch.Link;
import org.opendaylight.yang.gen.v1.urn.wayline.p4.rev261221.p4._switch.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Microseconds;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.p4.adapter.SwitchView;
import org.wayline.p4.adapter.sense.Wire;
import org.wayline.p4.pipeline.Count;
import org.wayline.p4.pipeline.DropReason;

/** Keeps the switches' state in the operational datastore. */
final class StateWriter {
    static final DataObjectIdentifier<P4> ROOT = DataObjectIdentifier.builder(P4.class).build();

    private final DataBroker broker;
    private Map<SwitchKey, Switch> written = Map.of();

    StateWriter(DataBroker broker) {
        this.broker = broker;
    }

    /** Notes that another controller writes the state. */
    void forget() {
        written = Map.of();
    }

    /** Returns once the datastore has it. */
    void write(List<SwitchView> views, Map<String, String> problems) throws ExecutionException, InterruptedException {
        var builders = new HashMap<String, SwitchBuilder>();
        views.forEach(view -> builders.put(view.registration().name(), describe(view)));
        problems.forEach((name, problem) -> builders.computeIfAbsent(name, unused -> new SwitchBuilder())
            .setState(Switch.State.Failed).setReason(problem));
        var now = new DateAndTime(Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        var switches = new HashMap<SwitchKey, Switch>();
        builders.forEach((name, builder) -> {
            var key = new SwitchKey(new EntryName(name));
            var old = written.get(key);
            switches.put(key, builder.withKey(key)
                .setSince(old != null && old.getState() == builder.getState() ? old.getSince() : now).build());
        });
        if (!switches.equals(written)) {
            var transaction = broker.newWriteOnlyTransaction();
            transaction.put(LogicalDatastoreType.OPERATIONAL, ROOT, new P4Builder().setSwitch(switches).build());
            transaction.commit().get();
            written = switches;
        }
    }

    private static SwitchBuilder describe(SwitchView view) {
        var mode = view.registration().mode();
        var locator = view.registration().locator().prefix();
        return new SwitchBuilder()
            .setState(Switch.State.ofName(view.condition().state().name().toLowerCase(Locale.ROOT)))
            .setReason(view.condition().reason())
            .setLocatorInForce(InetAddresses.toAddrString(locator.address()) + "/" + locator.length())
            .setMaxSids(Uint8.valueOf(mode.maxSids()))
            .setMaxOverheadBytes(Uint16.valueOf(mode.overheadBytes(mode.maxSids())))
            .setDrops(view.drops().map(StateWriter::drops).orElse(null))
            .setLink(view.wires().stream().map(StateWriter::link).collect(Collectors.toMap(Link::key, link -> link)));
    }

    private static Drops drops(Map<Integer, Count> cells) {
        Function<DropReason, Uint64> count =
            reason -> Uint64.fromLongBits(cells.getOrDefault(reason.index(), Count.ZERO).packets());
        return new DropsBuilder().setMalformedSrh(count.apply(DropReason.MALFORMED_SRH))
            .setHopLimit(count.apply(DropReason.HOP_LIMIT)).setNoRoute(count.apply(DropReason.NO_ROUTE))
            .setFromOutside(count.apply(DropReason.FROM_OUTSIDE)).setOther(count.apply(DropReason.OTHER)).build();
    }

    private static Link link(Wire wire) {
        var link = new LinkBuilder().setPort(Uint16.valueOf(wire.port().number())).setId(wire.link().id())
            .setPeer(wire.link().destination()).setUp(wire.link().up());
        wire.telemetry().value(LinkTelemetry.Quantity.DELAY)
            .ifPresent(micros -> link.setDelayUs(new Microseconds(Uint32.valueOf(micros))));
        wire.telemetry().value(LinkTelemetry.Quantity.QUEUE_DELAY)
            .ifPresent(micros -> link.setQueueDelayUs(new Microseconds(Uint32.valueOf(micros))));
        return link.build();
    }
}
