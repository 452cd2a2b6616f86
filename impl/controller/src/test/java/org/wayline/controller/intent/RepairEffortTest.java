/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockingDetails;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.engine.graph.Graph;

/** Counts the computations, which paths cannot show: a needless one finds the same path again. */
class RepairEffortTest {
    private static final List<String> LEAVES = List.of("a", "b", "c", "d");
    private static final int LSPS = 20;

    @Test
    void aFailedLinkHasEachLspOnItComputedOnceAndNoOther() {
        var reconciler =
            new Reconciler(Scene.unbooked(Graph.of(star("")), ClassProfiles.DEFAULTS), Map.of(), Map.of());
        var intents = new ArrayList<Intent>();
        for (int i = 0; i < LSPS; i++) {
            var intent = mock(LspIntent.class, delegatesTo(new LspIntent(
                new LspRequest("hub", LEAVES.get(i % LEAVES.size()), 1, Objective.IGP, OptionalLong.empty()),
                Optional.of("exact"), false, Optional.empty())));
            reconciler.admit(new IntentId(IntentKind.LSP, "lsp" + i), intent, false);
            clearInvocations(intent);
            intents.add(intent);
        }

        reconciler.update(Graph.of(star("a")), ClassProfiles.DEFAULTS);

        assertThat(intents).map(RepairEffortTest::computations)
            .isEqualTo(IntStream.range(0, LSPS).mapToObj(i -> i % LEAVES.size() == 0 ? 1L : 0L).toList());
    }

    private static long computations(Intent intent) {
        return mockingDetails(intent).getInvocations().stream()
            .filter(call -> Set.of("plan", "repair").contains(call.getMethod().getName())).count();
    }

    /** Returns a near and a far link from a hub to each leaf. */
    private static Network star(String leafWithoutNearLink) {
        return new Network(Stream.concat(Stream.of("hub"), LEAVES.stream()).map(Node::of).toList(),
            LEAVES.stream().flatMap(leaf -> Stream.of(
                Link.builder("near-" + leaf, "hub", leaf).up(!leaf.equals(leafWithoutNearLink)),
                Link.builder("far-" + leaf, "hub", leaf).igpMetric(5)))
                .map(link -> link.capacityKbps(100).build()).toList());
    }
}
