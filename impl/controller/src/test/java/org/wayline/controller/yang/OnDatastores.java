/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang;

import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;

import com.google.common.util.concurrent.Futures;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.NotificationPublishService;
import org.opendaylight.mdsal.binding.dom.adapter.test.AbstractConcurrentDataBrokerTest;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.lsp.rev261221.networks.network.Lsp;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkOverride;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkOverrideBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.hops.Hop;
import org.opendaylight.yangtools.binding.DataObject;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.concepts.Registration;
import org.opendaylight.yangtools.yang.data.tree.api.DataTreeFactory;
import org.wayline.api.device.Driver;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.LspIntent;
import org.wayline.controller.network.Creation;
import org.wayline.controller.network.NetworkService;
import org.wayline.controller.network.NetworkStore;
import org.wayline.controller.network.Services;
import org.wayline.controller.network.StatePublisher;
import org.wayline.controller.yang.backup.Yangtools;
import org.wayline.controller.yang.datastore.ConfigListener;
import org.wayline.controller.yang.datastore.ConfigStore;
import org.wayline.controller.yang.datastore.OperationalPublisher;
import org.wayline.controller.yang.datastore.Tenure;
import org.wayline.controller.yang.datastore.Transactions;
import org.wayline.controller.yang.model.LspModel;
import org.wayline.controller.yang.model.NetworkModel;

/** Runs the networks on MD-SAL's in-memory datastores. */
abstract class OnDatastores {
    static final IntentId ONE = new IntentId(IntentKind.LSP, "one");
    static final Creation.Options PLAIN = new Creation.Options(false, false);
    static final Network TWO_LINKS = new Network(List.of(Node.of("a"), Node.of("b")), List.of(
        Link.builder("near", "a", "b").capacityKbps(100).build(),
        Link.builder("far", "a", "b").capacityKbps(100).igpMetric(5).build()));

    final List<Driver> drivers = new CopyOnWriteArrayList<>();
    Transactions transactions;
    Yangtools tools;
    NetworkStore store;
    StatePublisher publisher;
    NetworkService networks;
    DataBroker broker;
    private Registration listener;

    @BeforeEach
    void start() throws ExecutionException {
        var platform = new InMemory();
        broker = platform.start();
        tools = platform.tools();
        var tenure = new Tenure(broker);
        transactions = tenure.claim(LogicalDatastoreType.CONFIGURATION);
        store = spy(new ConfigStore(transactions));
        publisher = spy(new OperationalPublisher(tenure.claim(LogicalDatastoreType.OPERATIONAL),
            mock(NotificationPublishService.class)));
        open();
    }

    @AfterEach
    void stop() {
        listener.close();
        networks.close();
    }

    void open() {
        networks = new NetworkService(new Services(store, publisher, () -> drivers, InstantSource.system()));
        listener = ConfigListener.register(broker, networks);
        networks.load().join();
    }

    Optional<Lsp> one() {
        return shown(new LspModel().path("net", new EntryName("one")));
    }

    List<String> hops() {
        return one().stream().flatMap(lsp -> lsp.nonnullHop().values().stream()).map(Hop::getLink).toList();
    }

    <T extends DataObject> Optional<T> shown(DataObjectIdentifier<T> path) {
        try (var reading = broker.newReadOnlyTransaction()) {
            return Futures.getUnchecked(reading.read(LogicalDatastoreType.OPERATIONAL, path));
        }
    }

    /** Disables a link. */
    DataObjectIdentifier<LinkOverride> override(String link) {
        var entry = new LinkOverrideBuilder().setId(link).setEnabled(false).build();
        var path = NetworkModel.path("net").toBuilder().child(LinkOverride.class, entry.key()).build();
        transactions.commit(writing -> writing.put(LogicalDatastoreType.CONFIGURATION, path, entry));
        return path;
    }

    static Intent lsp(long kbps) {
        return new LspIntent(new LspRequest("a", "b", kbps, Objective.IGP, OptionalLong.empty()), Optional.empty(),
            false, Optional.empty());
    }

    private static final class InMemory extends AbstractConcurrentDataBrokerTest {
        @SuppressWarnings("checkstyle:IllegalCatch")
        DataBroker start() throws ExecutionException {
            try {
                setup();
            } catch (Exception e) {
                throw new ExecutionException(e);
            }
            return getDataBroker();
        }

        Yangtools tools() {
            var parts = getDataBrokerTestCustomizer();
            return new Yangtools(parts.getSchemaService(), parts.getAdapterContext().currentSerializer(),
                ServiceLoader.load(DataTreeFactory.class).findFirst().orElseThrow());
        }
    }
}
