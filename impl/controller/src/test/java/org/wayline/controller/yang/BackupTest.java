/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.spy;

import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.opendaylight.mdsal.common.api.LogicalDatastoreType;
import org.opendaylight.mdsal.dom.api.DOMDataTreeWriteOperations;
import org.opendaylight.yang.gen.v1.urn.wayline.backup.rev261224.RestoreInputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.yang.data.api.YangInstanceIdentifier;
import org.opendaylight.yangtools.yang.data.api.schema.NormalizedNode;
import org.opendaylight.yangtools.yang.data.codec.binfmt.NormalizedNodeStreamVersion;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.controller.network.StoreException;
import org.wayline.controller.yang.backup.Envelope;
import org.wayline.formats.ImportedNetwork;

/** What a restore puts back, and how it writes. */
class BackupTest extends WithBackups {
    private static final IntentId ELDER = new IntentId(IntentKind.LSP, "z, the elder");
    private static final IntentId LATER = new IntentId(IntentKind.LSP, "later");

    @Test
    void intentsComeBackOnTheirPathsAndInTheirOrder() {
        var demands = List.of(new Demand("Zürich", "a", "b", 60));
        load("net", demands);
        // Placed while the better link is out of reach, so computing them again would give other paths.
        var disabled = override("near");
        networks.create("net", ELDER, lsp(40), PLAIN).join();
        networks.create("net", ONE, lsp(30), PLAIN).join();
        transactions.commit(writing -> writing.delete(LogicalDatastoreType.CONFIGURATION, disabled));
        final var before = intents("net");
        var backup = backup();
        networks.deleteNetwork("net", true).join();

        assertThat(restore(backup, false)).isEmpty();

        assertThat(intents("net")).hasSize(2).isEqualTo(before);
        assertThat(reservedKbps("net")).isEqualTo(Map.of("far", 70L));
        assertThat(store.demands("net")).isEqualTo(demands);
        assertThat(Envelope.open(backup())).isEqualTo(Envelope.open(backup));
    }

    @Test
    void oneExistingNetworkStopsTheWholeRestoreUnlessItIsLeftOutOrReplaced() {
        load("first", List.of());
        load("net", List.of());
        networks.create("net", ONE, lsp(30), PLAIN).join();
        var backup = backup();
        assertThat(backup("first")).doesNotContain("\"net\"");
        networks.deleteNetwork("first", true).join();
        networks.create("net", LATER, lsp(10), PLAIN).join();
        override("far");

        assertThat(restore(backup, false)).contains("'net' exists", "replace");
        assertThat(store.names()).containsExactly("net");
        var input = new RestoreInputBuilder().setContent(backup);
        assertThat(restore(input.setNetwork(new EntryName("firs")))).contains("did you mean 'first'");
        assertThat(restore(input.setNetwork(new EntryName("first")))).isEmpty();
        assertThat(intents("net")).containsOnlyKeys(ONE, LATER);

        assertThat(restore(backup, true)).isEmpty();
        assertThat(intents("net")).containsOnlyKeys(ONE);
        assertThat(reservedKbps("net")).isEqualTo(Map.of("near", 30L));
        assertThat(books("net").scene().network().links()).allMatch(Link::up);
    }

    @Test
    void anIntentThatTheBackupLacksLeavesTheDevices() {
        var withdrawn = new CopyOnWriteArrayList<Withdrawal>();
        drivers.add((network, reports) -> Optional.of(mock(Driver.Installer.class, call -> {
            if ("update".equals(call.getMethod().getName())) {
                withdrawn.addAll(call.getArgument(2));
            }
            return "carries".equals(call.getMethod().getName()) ? Boolean.TRUE : null;
        })));
        load("net", List.of());
        networks.create("net", ONE, lsp(30), PLAIN).join();
        var backup = backup();
        networks.create("net", LATER, lsp(10), PLAIN).join();

        assertThat(restore(backup, true)).isEmpty();

        await().untilAsserted(() -> assertThat(withdrawn).map(Withdrawal::id).containsOnly(LATER));
        assertThat(store.pendingRemovals("net")).map(Withdrawal::id).containsExactly(LATER);
    }

    @Test
    void largeNetworkIsWrittenInSmallTransactions() {
        var backup = largeBackup();
        final var before = intents("net");
        var sizes = new ArrayList<Integer>();
        transactions = spy(transactions);
        doAnswer(call -> {
            sizes.add(serializedBytes(call.getArgument(0)));
            return call.callRealMethod();
        }).when(transactions).commitUntyped(any());

        assertThat(restore(backup, true)).isEmpty();

        assertThat(sizes.stream().mapToInt(size -> size).sum()).isGreaterThan(400 * 1024);
        assertThat(sizes).allMatch(size -> size < 220 * 1024);
        assertThat(intents("net")).isEqualTo(before);
        assertThat(Envelope.open(backup())).isEqualTo(Envelope.open(backup));
    }

    @Test
    void restoreThatIsCutShortLeavesNoHalfNetwork() {
        var backup = largeBackup();
        var whole = transactions;
        transactions = spy(whole);
        // It fails once the operator's entry has begun to arrive.
        var begun = new AtomicBoolean();
        doAnswer(call -> {
            if (begun.getAndSet(true) && store.configuration("net").isPresent()) {
                throw new StoreException("the datastore is gone", null);
            }
            return call.callRealMethod();
        }).when(transactions).commitUntyped(any());

        assertThat(restore(backup, true)).contains("the datastore is gone");
        stop();
        open();

        assertThat(store.names()).isEmpty();
        transactions = whole;
        assertThat(restore(backup, false)).isEmpty();
        assertThat(intents("net")).hasSize(400);
    }

    private String largeBackup() {
        // Random figures do not compress.
        load("net", new SplittableRandom(1).longs(20_000, 0, 1_000_000_000_000L)
            .mapToObj(kbps -> new Demand("d" + kbps, "a", "b", kbps)).toList());
        networks.revise("net", survey -> IntStream.range(0, 400).boxed().collect(Collectors.toMap(
            number -> new IntentId(IntentKind.LSP, "é".repeat(50) + number), number -> Optional.of(lsp(0))))).join();
        return backup();
    }

    private void load(String name, List<Demand> demands) {
        networks.importNetwork(name, () -> new ImportedNetwork(TWO_LINKS, demands, List.of()), false).join();
    }

    /** Measures writes in the encoding of the datastore's journal. */
    private static int serializedBytes(Consumer<DOMDataTreeWriteOperations> writes) throws IOException {
        var bytes = ByteStreams.newDataOutput();
        try (var out = NormalizedNodeStreamVersion.current().newDataOutput(bytes)) {
            writes.accept(mock(DOMDataTreeWriteOperations.class, call -> {
                out.writeYangInstanceIdentifier(call.<YangInstanceIdentifier>getArgument(1));
                if (call.getArguments().length > 2) {
                    out.writeNormalizedNode(call.<NormalizedNode>getArgument(2));
                }
                return null;
            }));
        }
        return bytes.toByteArray().length;
    }
}
