/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.dom.adapter.test.AbstractConcurrentDataBrokerTest;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.rev180226.NetworkId;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.topology.rev180226.Network1;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.Networks;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.Network;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.NetworkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.NodeBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Microseconds;
import org.opendaylight.yangtools.binding.DataObject;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;

class MirrorTest {
    private static final LogicalDatastoreType OPERATIONAL = LogicalDatastoreType.OPERATIONAL;

    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();
    private DataBroker broker;

    @BeforeEach
    void start() throws Exception {
        var datastores = new AbstractConcurrentDataBrokerTest() { };
        datastores.setup();
        broker = datastores.getDataBroker();
    }

    @AfterEach
    void stop() {
        worker.shutdownNow();
    }

    @Test
    void measurementsWriteNothing() throws Exception {
        var watched = mock(DataBroker.class, delegatesTo(broker));
        final var mirror = new Mirror(watched, worker);
        show("net", true, 1);
        await().until(() -> links("net"), Optional.of(1)::equals);

        for (int delay = 2; delay < 20; delay++) {
            show("net", true, delay);
        }
        // Events and comparisons keep their order, so this one comes last.
        show("marker", true, 1);
        await().until(() -> links("marker"), Optional.of(1)::equals);
        verify(watched, times(2)).newWriteOnlyTransaction();

        show("net", false, 1);
        await().until(() -> links("net"), Optional.of(0)::equals);
        mirror.close();
    }

    @Test
    void nextMemberCatchesUpAndSparesOtherApplications() throws Exception {
        var foreign = new org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.rev180226.networks
            .NetworkBuilder().setNetworkId(new NetworkId("optical")).build();
        var foreignPath = Topology.ALL.toBuilder().child(
            org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.network.rev180226.networks.Network.class,
            foreign.key()).build();
        put(foreignPath, foreign);
        final var first = new Mirror(broker, worker);
        show("gone", true, 1);
        show("changed", true, 1);
        await().until(() -> links("gone").isPresent() && links("changed").isPresent());
        first.close();

        var writing = broker.newWriteOnlyTransaction();
        writing.delete(OPERATIONAL, path(network("gone", true, 1)));
        writing.commit().get();
        show("changed", false, 1);
        show("new", true, 1);
        final var second = new Mirror(broker, worker);

        await().until(() -> List.of(links("gone"), links("changed"), links("new")),
            List.of(Optional.empty(), Optional.of(0), Optional.of(1))::equals);
        assertThat(read(foreignPath)).isPresent();
        second.close();
    }

    private void show(String name, boolean up, int delay) throws Exception {
        var network = network(name, up, delay);
        put(path(network), network);
    }

    private Optional<Integer> links(String name) throws Exception {
        return read(new Topology(name).path()).map(shown -> Optional.ofNullable(shown.augmentation(Network1.class))
            .map(linked -> linked.nonnullLink().size()).orElse(0));
    }

    private <T extends DataObject> void put(DataObjectIdentifier<T> path, T data) throws Exception {
        var writing = broker.newWriteOnlyTransaction();
        writing.put(OPERATIONAL, path, data);
        writing.commit().get();
    }

    private <T extends DataObject> Optional<T> read(DataObjectIdentifier<T> path) throws Exception {
        try (var reading = broker.newReadOnlyTransaction()) {
            return reading.read(OPERATIONAL, path).get();
        }
    }

    private static DataObjectIdentifier<Network> path(Network network) {
        return DataObjectIdentifier.builder(Networks.class).child(Network.class, network.key()).build();
    }

    private static Network network(String name, boolean up, int delay) {
        return new NetworkBuilder().setName(new EntryName(name))
            .setNode(BindingMap.of(new NodeBuilder().setId("a").build(), new NodeBuilder().setId("b").build()))
            .setLink(BindingMap.of(new LinkBuilder().setId("a-b").setSource("a").setDestination("b").setEnabled(up)
                .setDelayUs(new Microseconds(Uint32.valueOf(delay))).build()))
            .build();
    }
}
