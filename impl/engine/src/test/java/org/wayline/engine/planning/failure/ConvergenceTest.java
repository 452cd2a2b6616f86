/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.failure;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.planning.Loads;

@StatisticsReport(onFailureOnly = true)
class ConvergenceTest {
    @Property(seed = "1", tries = 250)
    void equalsTheOracleAfterEveryFailure(@ForAll Random random) {
        var plant = Plant.random(random, 3 + random.nextInt(8));
        var graph = Graph.of(plant.network());
        var convergence = Convergence.of(graph, plant.demands());
        var failures = Stream.of(Failure.Kind.LINK, Failure.Kind.NODE, Failure.Kind.SRLG)
            .flatMap(kind -> Failures.each(graph, kind).stream()).toList();
        failures.forEach(failure -> check(plant, convergence, failure));
        var set = randomSet(random, graph);
        var after = check(plant, convergence, set);

        var intact = new PlainLoads(plant.network(), List.of(), plant.onTheIgp());
        intact.check(convergence.after(Failures.of(graph, List.of(), List.of(), List.of())), Set.of());
        after.check(Loads.of(Graph.of(set.applyTo(plant.network())), plant.onTheIgp(), set.nodes()), set.nodes());
        Fixtures.covers(after.lost.size() > intact.lost.size() ? "cut off"
            : Arrays.equals(after.kbps, intact.kbps) ? "untouched" : "moved", "cut off", "untouched", "moved");
    }

    /** More nodes than a word has bits, and deep repairs, from several threads. */
    @Property(seed = "1", tries = 4)
    void equalsTheOracleOnLargerNetworksInParallel(@ForAll Random random) {
        var plant = Plant.random(random, 70 + random.nextInt(70));
        var graph = Graph.of(plant.network());
        var convergence = Convergence.of(graph, plant.demands());
        Stream.generate(() -> randomSet(random, graph)).limit(6).toList().parallelStream()
            .forEach(failure -> check(plant, convergence, failure));
    }

    private static PlainLoads check(Plant plant, Convergence convergence, Failure failure) {
        var expected = new PlainLoads(plant.network(), failure.links(), plant.onTheIgp());
        expected.check(convergence.after(failure), failure.nodes());
        return expected;
    }

    private static Failure randomSet(Random random, Graph graph) {
        return Failures.of(graph,
            random.ints(1 + random.nextInt(3), 0, graph.linkCount()).mapToObj(link -> graph.link(link).id()).toList(),
            random.ints(random.nextInt(3), 0, graph.nodeCount()).mapToObj(node -> graph.node(node).id()).toList(),
            graph.link(random.nextInt(graph.linkCount())).srlgs());
    }
}
