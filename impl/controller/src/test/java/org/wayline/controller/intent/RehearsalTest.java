/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.Route;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.planning.failure.Failure;
import org.wayline.engine.planning.failure.Failures;

/** A rehearsed failure, which looks only at the intents that cross it, against the whole reconciler. */
class RehearsalTest {
    private static final int NODES = 7;

    static LongStream seeds() {
        return LongStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void itForetellsWhatTheReconcilerDoesAndTouchesNothing(long seed) {
        var reconciler = filled(new Random(seed));
        var books = reconciler.rehearse();
        var graph = books.scene().graph();
        final var before = routes(books);
        int effects = 0;
        for (var kind : List.of(Failure.Kind.LINK, Failure.Kind.NODE)) {
            for (var failure : Failures.each(graph, kind)) {
                var real = filled(new Random(seed));
                real.update(Graph.of(failure.applyTo(graph.network())), ClassProfiles.DEFAULTS);
                var foretold = books.failing(failure);
                assertThat(routes(foretold)).as(failure.name()).isEqualTo(routes(real.rehearse()));
                assertThat(reserved(foretold.scene())).isEqualTo(reserved(real.scene()));
                assertThat(foretold.effectsSince(books)).filteredOn(effect -> effect.kind() != Effect.Kind.MOVED)
                    .map(Effect::id).containsExactlyInAnyOrderElementsOf(
                        real.ids().stream().filter(id -> real.get(id).orElseThrow().routes().isEmpty()).toList());
                effects += foretold.effectsSince(books).size();
            }
        }
        assertThat(effects).isPositive();
        assertThat(routes(books)).isEqualTo(before).isEqualTo(routes(reconciler.rehearse()));
    }

    private static Reconciler filled(Random random) {
        var links = new ArrayList<Link>();
        for (int i = 0; i < NODES + 5; i++) {
            int from = i % NODES;
            int to = (from + 1 + (i < NODES ? 0 : random.nextInt(NODES - 1))) % NODES;
            for (var ends : List.of(List.of(from, to), List.of(to, from))) {
                links.add(Link.builder("l" + links.size(), "n" + ends.getFirst(), "n" + ends.getLast())
                    .igpMetric(1 + random.nextInt(2)).capacityKbps(100).delayMicros(1 + random.nextInt(9)).build());
            }
        }
        var nodes = IntStream.range(0, NODES).mapToObj(node -> Node.of("n" + node)).toList();
        var reconciler = new Reconciler(Scene.unbooked(Graph.of(new Network(nodes, links)), ClassProfiles.DEFAULTS),
            Map.of(), Map.of());
        for (int i = 0; i < 16; i++) {
            int from = random.nextInt(NODES);
            var to = "n" + (from + 1 + random.nextInt(NODES - 1)) % NODES;
            var bound = random.nextBoolean() ? OptionalLong.of(8 + random.nextInt(12)) : OptionalLong.empty();
            long kbps = 10L * random.nextInt(6);
            reconciler.admit(new IntentId(i % 2 == 0 ? IntentKind.LSP : IntentKind.SR_POLICY, "i" + i),
                PathIntent.of(i % 2 == 0 ? new LspRequest("n" + from, to, kbps, Objective.IGP, bound)
                    : new SrRequest("n" + from, to, Objective.IGP, bound, OptionalInt.empty(), kbps, Constraints.NONE)),
                false);
        }
        return reconciler;
    }

    private static Map<IntentId, List<Route>> routes(Rehearsal books) {
        return books.ids().stream().collect(Collectors.toMap(id -> id, id -> books.get(id).orElseThrow().routes()));
    }

    private static List<Long> reserved(Scene scene) {
        return IntStream.range(0, scene.graph().linkCount()).mapToObj(scene.reservations()::reservedKbps).toList();
    }
}
