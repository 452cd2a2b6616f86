/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Graph;

class ReconcilerTest {
    private static final Network TRIANGLE = new Network(Stream.of("a", "b", "c").map(Node::of).toList(), List.of(
        link("ab", 10), link("ac", 20), link("cb", 20)));

    private final Reconciler reconciler = open(TRIANGLE, Map.of(), Map.of());

    @Test
    void aShrunkLinkShedsTheYoungest() {
        reconciler.admit(id("old"), lsp("a", "b", 50), false);
        reconciler.admit(id("young"),
            new LspIntent(lsp("a", "b", 50).request(), Optional.of("exact"), false, Optional.empty()), false);

        change(reconciler, "ab", link -> link.capacityKbps(60));

        assertThat(links("old")).containsExactly("ab");
        assertThat(links("young")).containsExactly("ac", "cb");
    }

    @Test
    void aRepairTakesNoBandwidthFromAHealthyJunior() {
        reconciler.admit(id("old"), lsp("a", "b", 80), false);
        reconciler.admit(id("young"), lsp("a", "b", 80), false);

        change(reconciler, "ab", link -> link.up(false));

        assertThat(links("young")).containsExactly("ac", "cb");
        assertThat(reconciler.get(id("old")).orElseThrow().standing()).isInstanceOf(Standing.Waiting.class);
        reconciler.remove(id("young"));
        assertThat(links("old")).containsExactly("ac", "cb");
    }

    @Test
    void aResizeBooksOnceAndAFailedOneChangesNothing() {
        reconciler.admit(id("one"), lsp("a", "b", 60), false);
        reconciler.admit(id("one"), lsp("a", "b", 90), false);
        assertThat(reconciler.admit(id("one"), lsp("a", "b", 101), false)).isInstanceOf(Outcome.NoPath.class);

        assertThat(links("one")).containsExactly("ab");
        assertThat(reconciler.scene().reservations().reservedKbps(0)).isEqualTo(90);
    }

    @Test
    void aChangeWithNoBearingOnThePathMovesNothing() {
        reconciler.admit(id("blocker"), lsp("a", "b", 100), false);
        reconciler.admit(id("one"), lsp("a", "b", 10), false);
        reconciler.remove(id("blocker"));

        reconciler.configure(id("one"),
            new LspIntent(lsp("a", "b", 10).request(), Optional.empty(), true, Optional.empty()));

        assertThat(links("one")).containsExactly("ac", "cb");
    }

    @Test
    void anIntentWhoseEndLeavesTheNetworkWaitsForIt() {
        reconciler.admit(id("one"), lsp("a", "b", 10), false);

        reconciler.update(Graph.of(new Network(List.of(Node.of("a")), List.of())), ClassProfiles.DEFAULTS);
        assertThat(reconciler.get(id("one")).orElseThrow().standing()).isInstanceOf(Standing.Waiting.class);

        reconciler.update(Graph.of(TRIANGLE), ClassProfiles.DEFAULTS);
        assertThat(links("one")).containsExactly("ab");
    }

    @Test
    void anUnknownNodeRejectsItsIntentAlone() {
        reconciler.configure(id("typo"), lsp("a", "z", 1));
        reconciler.configure(id("fine"), lsp("a", "b", 1));

        assertThat(reconciler.get(id("typo")).orElseThrow().standing())
            .isInstanceOfSatisfying(Standing.Rejected.class, it -> assertThat(it.reason()).contains("'z'"));
        assertThat(links("fine")).containsExactly("ab");
    }

    @Test
    void aClassWithoutAPathLeavesTheOthersInPlace() {
        var id = new IntentId(IntentKind.QOS_POLICY, "all");
        reconciler.admit(id, new QosIntent("a", "b", Optional.empty(), 1, Optional.empty(), Optional.empty()), false);
        var before = reconciler.get(id).orElseThrow().routes();
        var graph = reconciler.scene().graph();

        reconciler.update(graph, ClassProfiles.of(List.of(
            new ClassProfile(TrafficClass.CONVERSATIONAL, Set.of(), OptionalLong.of(5), OptionalLong.empty()))));

        var degraded = reconciler.get(id).orElseThrow().placement().orElseThrow();
        assertThat(degraded.routes()).isEqualTo(before.subList(1, 4));
        assertThat(degraded.shortfall().orElseThrow()).contains("conversational");
        reconciler.update(graph, ClassProfiles.DEFAULTS);
        assertThat(reconciler.get(id).orElseThrow().routes()).isEqualTo(before);
    }

    @Test
    void theBooksBalanceThroughRandomHistoriesAndARestartMovesNothing() {
        IntStream.range(0, 200).mapToObj(SplittableRandom::new).forEach(ReconcilerTest::liveThroughAHistory);
    }

    private static void liveThroughAHistory(SplittableRandom random) {
        var links = new ArrayList<Link>();
        for (int i = 0; i < 18; i++) {
            links.add(Link.builder("l" + i, "n" + i % 5, "n" + random.nextInt(5)).capacityKbps(100)
                .igpMetric(1 + random.nextInt(3)).build());
        }
        var books = open(new Network(IntStream.range(0, 5).mapToObj(i -> Node.of("n" + i)).toList(), links), Map.of(),
            Map.of());
        for (int step = 0; step < 60; step++) {
            var id = id("lsp" + random.nextInt(15));
            int from = random.nextInt(5);
            var request = lsp("n" + from, "n" + (from + 1 + random.nextInt(4)) % 5, random.nextInt(70)).request();
            switch (random.nextInt(5)) {
                case 0 -> books.remove(id);
                case 1 -> change(books, "l" + random.nextInt(18),
                    link -> link.up(random.nextBoolean()).capacityKbps(random.nextInt(150)));
                default -> books.admit(id,
                    new LspIntent(request, Optional.empty(), random.nextBoolean(), Optional.empty()),
                    random.nextBoolean());
            }
            assertBalanced(books);
        }
        var intents = new HashMap<IntentId, Intent>();
        var stored = new HashMap<IntentId, StoredRoutes>();
        books.ids().forEach(id -> {
            intents.put(id, books.get(id).orElseThrow().intent());
            books.get(id).flatMap(StoredRoutes::of).ifPresent(routes -> stored.put(id, routes));
        });
        // An intent that waits may move others when it is tried again.
        intents.keySet().retainAll(stored.keySet());
        var restarted = open(books.scene().network(), intents, stored);
        stored.forEach((id, routes) -> assertThat(restarted.get(id).flatMap(StoredRoutes::of)).contains(routes));
    }

    private static void assertBalanced(Reconciler books) {
        var sums = new HashMap<String, Long>();
        for (var id : books.ids()) {
            var tracked = books.get(id).orElseThrow();
            tracked.routes().forEach(
                route -> route.links().forEach(link -> sums.merge(link, tracked.intent().bandwidthKbps(), Long::sum)));
        }
        var network = books.scene().network();
        for (var link : network.links()) {
            assertThat(books.scene().reservations().reservedKbps(network.linkIndex(link.id())))
                .isEqualTo(sums.getOrDefault(link.id(), 0L)).isLessThanOrEqualTo(link.capacityKbps());
            assertThat(link.up() || !sums.containsKey(link.id())).as("no LSP on a link that is down").isTrue();
        }
    }

    private List<String> links(String name) {
        return reconciler.get(id(name)).orElseThrow().routes().getFirst().links();
    }

    private static void change(Reconciler books, String id, UnaryOperator<Link.Builder> edit) {
        var network = books.scene().network();
        books.update(books.scene().graph().next(new Network(network.nodes(), network.links().stream()
            .map(link -> link.id().equals(id) ? edit.apply(link.toBuilder()).build() : link).toList())),
            ClassProfiles.DEFAULTS);
    }

    private static Reconciler open(Network network, Map<IntentId, Intent> intents, Map<IntentId, StoredRoutes> stored) {
        return new Reconciler(Scene.unbooked(Graph.of(network), ClassProfiles.DEFAULTS), intents, stored);
    }

    private static Link link(String id, long delayMicros) {
        return Link.builder(id, id.substring(0, 1), id.substring(1)).capacityKbps(100).delayMicros(delayMicros).build();
    }

    private static IntentId id(String name) {
        return new IntentId(IntentKind.LSP, name);
    }

    private static LspIntent lsp(String from, String to, long kbps) {
        return new LspIntent(new LspRequest(from, to, kbps, Objective.IGP, OptionalLong.empty()), Optional.empty(),
            false, Optional.empty());
    }
}
