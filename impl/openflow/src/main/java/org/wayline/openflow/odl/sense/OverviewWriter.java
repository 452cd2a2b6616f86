/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.odl.sense;

import java.time.Instant;
import java.util.Locale;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.openflow.rev261221.Openflow;
import org.opendaylight.yang.gen.v1.urn.wayline.openflow.rev261221.OpenflowBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.openflow.rev261221.openflow.SensingBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.openflow.rev261221.openflow.sensing.ConnectedSwitch;
import org.opendaylight.yang.gen.v1.urn.wayline.openflow.rev261221.openflow.sensing.ConnectedSwitchBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.openflow.rev261221.openflow.sensing.RejectedProbesBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.openflow.rev261221.openflow.sensing.connected._switch.SwitchPort;
import org.opendaylight.yang.gen.v1.urn.wayline.openflow.rev261221.openflow.sensing.connected._switch.SwitchPortBuilder;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.openflow.discovery.Overview;

/** Keeps the overview in the operational datastore, one transaction at a time; the latest overview wins. */
final class OverviewWriter implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(OverviewWriter.class);
    private static final DataObjectIdentifier<Openflow> PATH =
        DataObjectIdentifier.builder(Openflow.class).build();

    private final ExecutorService thread = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS,
        new ArrayBlockingQueue<>(1), Thread.ofPlatform().daemon().name("wayline-openflow-state").factory(),
        new ThreadPoolExecutor.DiscardOldestPolicy());
    private final DataBroker broker;

    OverviewWriter(DataBroker broker) {
        this.broker = broker;
    }

    void publish(Overview overview) {
        thread.execute(() -> write(overview));
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }

    private void write(Overview overview) {
        Function<Overview.Rejection, Uint64> rejected =
            reason -> Uint64.valueOf(overview.rejectedProbes().getOrDefault(reason, 0L));
        var state = new SensingBuilder().setSettled(overview.settled())
            .setPollingPeriodMs(Uint32.valueOf(overview.period().toMillis()))
            .setDroppedPackets(Uint64.valueOf(overview.droppedPackets()))
            .setRejectedProbes(new RejectedProbesBuilder().setForged(rejected.apply(Overview.Rejection.FORGED))
                .setReplayed(rejected.apply(Overview.Rejection.REPLAYED))
                .setReflected(rejected.apply(Overview.Rejection.REFLECTED)).build())
            .setConnectedSwitch(overview.sessions().stream().map(OverviewWriter::entry).collect(BindingMap.toMap()))
            .build();
        var transaction = broker.newWriteOnlyTransaction();
        transaction.put(LogicalDatastoreType.OPERATIONAL, PATH, new OpenflowBuilder().setSensing(state).build());
        try {
            transaction.commit().get();
        } catch (ExecutionException e) {
            LOG.warn("Could not publish the state of OpenFlow discovery; the next period tries again", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static ConnectedSwitch entry(Overview.Session session) {
        var description = session.description();
        return new ConnectedSwitchBuilder().setId(description.id()).setAddress(description.address())
            .setProduct(description.product())
            .setConnectedSince(Instant.ofEpochSecond(session.since().getEpochSecond()).toString())
            .setRoundTripUs(Uint64.valueOf(TimeUnit.MICROSECONDS.convert(session.roundTrip())))
            .setSwitchPort(session.roles().ports().entrySet().stream()
                .map(port -> new SwitchPortBuilder().setNumber(Uint32.valueOf(port.getKey()))
                    .setName(description.ports().get(port.getKey()).name())
                    .setRole(SwitchPort.Role.ofName(port.getValue().name().toLowerCase(Locale.ROOT))).build())
                .collect(BindingMap.toMap()))
            .build();
    }
}
