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
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.AdditionalAnswers;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Demand;
import org.wayline.controller.network.Change;
import org.wayline.controller.network.NetworkStore;
import org.wayline.controller.network.StoreException;
import org.wayline.controller.yang.datastore.ConfigStore;
import org.wayline.controller.yang.model.LspModel;
import org.wayline.controller.yang.model.NetworkModel;
import org.wayline.formats.ImportedNetwork;

/** An imported network through restarts, plain edits and failures. */
class ImportedNetworkTest extends OnDatastores {
    private static final List<Demand> DEMANDS =
        IntStream.range(0, 25_000).mapToObj(i -> new Demand("d" + i, "a", "b", i)).toList();

    @BeforeEach
    void importTheNetwork() {
        networks.importNetwork("net", () -> new ImportedNetwork(TWO_LINKS, DEMANDS, List.of("assumed")), false).join();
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
        transactions.commit(writing -> new LspModel()
            .write(writing, "net", "one", Optional.of(lsp(10)), Optional.empty()));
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
}
