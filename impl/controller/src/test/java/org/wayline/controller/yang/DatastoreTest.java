/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;

import com.google.common.util.concurrent.Futures;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.AdditionalAnswers;
import org.opendaylight.mdsal.binding.api.DataBroker;
import org.opendaylight.mdsal.binding.api.NotificationPublishService;
import org.opendaylight.mdsal.binding.dom.adapter.test.AbstractConcurrentDataBrokerTest;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkOverride;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkOverrideBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.hops.Hop;
import org.opendaylight.yangtools.binding.DataObject;
import org.opendaylight.yangtools.binding.DataObjectIdentifier;
import org.opendaylight.yangtools.concepts.Registration;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.LspIntent;
import org.wayline.controller.network.Change;
import org.wayline.controller.network.Creation;
import org.wayline.controller.network.NetworkService;
import org.wayline.controller.network.NetworkStore;
import org.wayline.controller.network.Services;
import org.wayline.controller.network.StatePublisher;
import org.wayline.controller.network.StoreException;
import org.wayline.controller.yang.datastore.ConfigListener;
import org.wayline.controller.yang.datastore.ConfigStore;
import org.wayline.controller.yang.datastore.OperationalPublisher;
import org.wayline.controller.yang.datastore.Transactions;
import org.wayline.controller.yang.model.LspModel;
import org.wayline.controller.yang.model.NetworkModel;
import org.wayline.formats.ImportedNetwork;

/** The networks on MD-SAL's in-memory datastores. */
class DatastoreTest {
    private static final IntentId ONE = new IntentId(IntentKind.LSP, "one");
    private static final Creation.Options PLAIN = new Creation.Options(false, false);
    private static final Network TWO_LINKS = new Network(List.of(Node.of("a"), Node.of("b")), List.of(
        Link.builder("near", "a", "b").capacityKbps(100).build(),
        Link.builder("far", "a", "b").capacityKbps(100).igpMetric(5).build()));
    private static final List<Demand> DEMANDS =
        IntStream.range(0, 25_000).mapToObj(i -> new Demand("d" + i, "a", "b", i)).toList();

    private DataBroker broker;
    private Transactions transactions;
    private NetworkStore store;
    private StatePublisher publisher;
    private NetworkService networks;
    private Registration listener;

    @BeforeEach
    void start() throws Exception {
        var mdsal = new InMemory();
        mdsal.setup();
        broker = mdsal.getDataBroker();
        transactions = new Transactions(broker);
        store = spy(new ConfigStore(transactions));
        publisher = spy(new OperationalPublisher(transactions, mock(NotificationPublishService.class)));
        open();
        networks.importNetwork("net", () -> new ImportedNetwork(TWO_LINKS, DEMANDS, List.of("assumed")), false).join();
    }

    @AfterEach
    void stop() {
        listener.close();
        networks.close();
    }

    @Test
    void anIntentKeepsItsPathAcrossARestartThoughABetterOneIsFree() {
        var blocker = new IntentId(IntentKind.LSP, "blocker");
        networks.create("net", blocker, lsp(100), PLAIN).join();
        networks.create("net", ONE, lsp(10), PLAIN).join();
        networks.delete("net", blocker).join();

        stop();
        publisher.withdraw("net");
        open();

        assertThat(hops()).containsExactly("far");
        assertThat(store.demands("net")).isEqualTo(DEMANDS);
    }

    @Test
    void plainEditsOfTheConfigurationAreFollowed() {
        transactions.commit(writing -> new LspModel().write(writing, "net", "one", lsp(10), Optional.empty()));
        await().until(this::hops, List.of("near")::equals);

        override("near");
        await().until(this::hops, List.of("far")::equals);
        verify(publisher, timeout(10_000)).announceIntent(any(), any(), eq(Change.MOVED), any());

        transactions.commit(writing -> writing.delete(LogicalDatastoreType.CONFIGURATION,
            new LspModel().path("net", new EntryName("one"))));
        await().until(this::hops, List::isEmpty);
        assertThat(store.placements("net")).isEmpty();
    }

    @Test
    void aWarningComesAndGoesWithItsOverride() {
        networks.create("net", ONE, lsp(10), PLAIN).join();
        Callable<List<String>> warnings = () -> shown(NetworkModel.path("net")).orElseThrow().getWarning();

        var path = override("typo");
        await().until(warnings, List.of("assumed", "link-override 'typo' matches no link")::equals);
        transactions.commit(writing -> writing.delete(LogicalDatastoreType.CONFIGURATION, path));
        await().until(warnings, List.of("assumed")::equals);

        assertThat(hops()).containsExactly("near");
    }

    @Test
    void deletingTheEntryRemovesTheRecordsAndTheState() {
        networks.create("net", ONE, lsp(10), PLAIN).join();

        transactions.commit(writing -> writing.delete(LogicalDatastoreType.CONFIGURATION, NetworkModel.path("net")));

        await().until(() -> shown(NetworkModel.path("net")), Optional::isEmpty);
        assertThat(store.names()).isEmpty();
    }

    @Test
    void aFailedCommitBooksNothing() {
        var failOnce = new AtomicBoolean(true);
        var real = new ConfigStore(transactions);
        stop();
        doAnswer(call -> {
            var edit = mock(NetworkStore.Edit.class, AdditionalAnswers.delegatesTo(real.edit(call.getArgument(0))));
            if (failOnce.get()) {
                doAnswer(put -> {
                    failOnce.set(false);
                    throw new StoreException("disk full", null);
                }).when(edit).putPlacement(any(), any());
            }
            return edit;
        }).when(store).edit(any());
        open();

        assertThatThrownBy(() -> networks.create("net", new IntentId(IntentKind.LSP, "lost"), lsp(100), PLAIN).join())
            .hasMessageContaining("disk full");
        networks.create("net", ONE, lsp(100), PLAIN).join();

        assertThat(hops()).containsExactly("near");
        assertThat(store.placements("net")).containsOnlyKeys(ONE);
    }

    private void open() {
        networks = new NetworkService(new Services(store, publisher, InstantSource.system()));
        listener = ConfigListener.register(broker, networks);
        networks.load().join();
    }

    private DataObjectIdentifier<LinkOverride> override(String link) {
        var entry = new LinkOverrideBuilder().setId(link).setEnabled(false).build();
        var path = NetworkModel.path("net").toBuilder().child(LinkOverride.class, entry.key()).build();
        transactions.commit(writing -> writing.put(LogicalDatastoreType.CONFIGURATION, path, entry));
        return path;
    }

    private List<String> hops() {
        return shown(new LspModel().path("net", new EntryName("one"))).stream()
            .flatMap(lsp -> lsp.nonnullHop().values().stream()).map(Hop::getLink).toList();
    }

    private <T extends DataObject> Optional<T> shown(DataObjectIdentifier<T> path) {
        try (var reading = broker.newReadOnlyTransaction()) {
            return Futures.getUnchecked(reading.read(LogicalDatastoreType.OPERATIONAL, path));
        }
    }

    private static Intent lsp(long kbps) {
        return new LspIntent(new LspRequest("a", "b", kbps, Objective.IGP, OptionalLong.empty()), Optional.empty(),
            false);
    }

    private static final class InMemory extends AbstractConcurrentDataBrokerTest {
    }
}
