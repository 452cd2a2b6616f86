/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.engine.Fixtures.graph;
import static org.wayline.engine.Fixtures.link;
import static org.wayline.engine.Fixtures.pick;

import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Measure;
import org.wayline.engine.graph.Metric;

class TableRepairTest {
    @Property(seed = "1", tries = 400)
    void repairedTablesEqualColdOnes(@ForAll Random random) {
        var graph = Graph.of(random.nextInt(4) == 0 ? larger(random) : Fixtures.random(random));
        for (int step = 0; step < 12; step++) {
            var earlier = graph;
            graph = graph.next(changed(graph.network(), random));
            // Rows that are skipped gather the changes of several steps.
            assertSomeRowsAreCold(graph, random);
            assertSomeRowsAreCold(earlier, random);
        }
    }

    @Test
    void rowsThatAChangeCannotAffectAreKept() {
        var before = graph(link("x", "a", "b", 1), link("y", "b", "c", 1));
        var fromA = NodeSegments.of(before).from(0, Measure.DELAY);
        var fromB = NodeSegments.of(before).from(1, Measure.DELAY);

        var after = before.next(graph(link("x", "a", "b", 5), link("y", "b", "c", 1)).network());

        assertThat(NodeSegments.of(after).from(1, Measure.DELAY)).isSameAs(fromB);
        assertThat(NodeSegments.of(after).from(0, Measure.DELAY)).containsExactly(0, 5, 6);
        assertThat(fromA).containsExactly(0, 1, 2);
    }

    @Test
    @SuppressFBWarnings(value = "DM_GC", justification = "Only a collection shows what is reachable")
    void laterSnapshotLetsGoOfTheEarlier() {
        var graph = graph(link("x", "a", "b", 1));
        NodeSegments.of(graph).from(0, Measure.DELAY);
        Metric.of(graph, Measure.DELAY, 1);
        var earlier = new WeakReference<>(graph.network());

        graph = graph.next(graph(link("x", "a", "b", 2)).network());
        System.gc();

        assertThat(earlier.get()).isNull();
        assertThat(Metric.of(graph, Measure.DELAY, 1).remaining(0)).isEqualTo(2);
    }

    private static void assertSomeRowsAreCold(Graph graph, Random random) {
        var cold = Graph.of(graph.network());
        for (var measure : Measure.ALL) {
            random.ints(graph.nodeCount() / 2, 0, graph.nodeCount()).forEach(node ->
                assertThat(rows(graph, measure, node)).isEqualTo(rows(cold, measure, node)));
        }
    }

    private static long[] rows(Graph graph, Measure measure, int node) {
        return LongStream.concat(LongStream.of(NodeSegments.of(graph).from(node, measure)),
            IntStream.range(0, graph.nodeCount()).mapToLong(Metric.of(graph, measure, node)::remaining)).toArray();
    }

    private static Network larger(Random random) {
        int size = 20;
        return new Network(IntStream.range(0, size).mapToObj(i -> Node.of("n" + i)).toList(), IntStream.range(0, 70)
            .mapToObj(i -> link("l" + i, "n" + random.nextInt(size), "n" + random.nextInt(size), random.nextInt(4))
                .igpMetric(1 + random.nextInt(2)).build()).toList());
    }

    private static Network changed(Network network, Random random) {
        var links = new ArrayList<>(network.links());
        for (int count = pick(random, 1, 1, 1, 1, 2, 3, 8, 60); count > 0; count--) {
            int index = random.nextInt(links.size());
            var link = links.get(index).toBuilder();
            var changed = switch (random.nextInt(count == 1 ? 12 : 10)) {
                case 0 -> link.lossPpm(pick(random, 0, 137, 1_000_000));
                case 1, 2 -> link.teMetric(random.nextInt(4));
                case 10 -> link.up(random.nextBoolean());
                case 11 -> link.igpMetric(1 + random.nextInt(3));
                default -> link.delayMicros(pick(random, 0, 0, 1, 2, 3, 1000, 2000, 9000));
            };
            links.set(index, changed.build());
        }
        return new Network(network.nodes(), links);
    }
}
