/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.wayline.api.network.Network;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Measure;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.sr.NodeSegments;

/** The JMH benchmarks of going from a snapshot to a graph with every row that the queries can need. */
@State(Scope.Thread)
public class TableTiming {
    private static final int CHANGES = 200;

    @Param("300")
    String source = "";

    private Graph warm = Graph.of(Network.EMPTY);
    private List<Network> snapshots = List.of();
    private int turn;

    @Setup
    public void prepare() {
        warm = filled(Graph.of(Networks.load(source)));
        snapshots = changes(warm.network(), CHANGES);
    }

    @Benchmark
    public Graph cold() {
        return filled(Graph.of(warm.network()));
    }

    @Benchmark
    public Graph repair() {
        turn = (turn + 1) % snapshots.size();
        return filled(warm.next(snapshots.get(turn)));
    }

    static Graph filled(Graph graph) {
        var segments = NodeSegments.of(graph);
        for (var measure : List.of(Measure.IGP_COST, Measure.DELAY)) {
            for (int node = 0; node < graph.nodeCount(); node++) {
                Metric.of(graph, measure, node);
                segments.from(node, measure);
            }
        }
        return graph;
    }

    /** Returns snapshots in each of which one random link's delay has doubled or halved. */
    static List<Network> changes(Network network, int count) {
        var random = new SplittableRandom(1);
        return IntStream.range(0, count).mapToObj(turn -> {
            var links = new ArrayList<>(network.links());
            int index = random.nextInt(links.size());
            long delay = links.get(index).delayMicros();
            links.set(index, links.get(index).toBuilder()
                .delayMicros(turn % 2 == 0 || delay == 0 ? 2 * delay + 1 : delay / 2).build());
            return new Network(network.nodes(), links);
        }).toList();
    }
}
