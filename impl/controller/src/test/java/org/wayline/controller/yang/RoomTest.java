/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayline.api.Limit;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.controller.network.Restoration;
import org.wayline.controller.network.Topology;
import org.wayline.formats.ImportedNetwork;

/** The limits on networks and intents, for the RPCs that add them. */
class RoomTest extends OnDatastores {
    @Test
    void anImportPastTheLimitOnAllElementsChangesNothing() {
        var nodes = IntStream.range(0, Limit.ALL_ELEMENTS.most() - 3).mapToObj(i -> Node.of("n" + i)).toList();
        importing("net", TWO_LINKS).join();

        assertThatThrownBy(importing("large", new Network(nodes, List.of()))::join)
            .hasRootCauseMessage(Limit.ALL_ELEMENTS.refusal());
        assertThat(store.names()).containsExactly("net");
    }

    @Test
    void aRestorePastALimitStoresNothing() {
        var intents = IntStream.rangeClosed(0, Limit.INTENTS.most())
            .mapToObj(i -> new IntentId(IntentKind.LSP, "lsp" + i)).collect(Collectors.toSet());
        var many = IntStream.rangeClosed(0, Limit.NETWORKS.most()).mapToObj(i -> saved("net" + i, Set.of())).toList();

        assertThatThrownBy(() -> networks.backups().restore(List.of(saved("net", intents)), false))
            .hasMessage(Limit.INTENTS.refusal());
        assertThatThrownBy(() -> networks.backups().restore(many, false)).hasMessage(Limit.NETWORKS.refusal());
    }

    @Test
    void aPlanPastTheLimitOnIntentsChangesNothing() {
        importing("net", TWO_LINKS).join();
        networks.create("net", ONE, lsp(1), PLAIN).join();
        var plan = IntStream.range(0, Limit.INTENTS.most()).boxed()
            .collect(Collectors.toMap(i -> new IntentId(IntentKind.LSP, "lsp" + i), i -> Optional.of(lsp(0))));

        assertThatThrownBy(networks.revise("net", survey -> plan)::join).hasRootCauseMessage(Limit.INTENTS.refusal());
        assertThat(store.configuration("net").orElseThrow().intents()).containsOnlyKeys(ONE);
        assertThat(networks.survey("net").join().books().ids()).containsExactly(ONE);
    }

    private CompletableFuture<?> importing(String name, Network network) {
        return networks.importNetwork(name, () -> new ImportedNetwork(network, List.of(), List.of()), false);
    }

    private static Restoration saved(String name, Set<IntentId> intents) {
        return new Restoration(name, Topology.NONE, intents, () -> fail("it was stored"));
    }
}
