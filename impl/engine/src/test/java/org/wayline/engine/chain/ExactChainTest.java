/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.api.result.ChainPath;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Effort;

@Tag("chain")
class ExactChainTest {
    private static final ChainAlgorithm EXACT = new ExactChain(Effort.USUAL_LABELS);

    @Test
    void equalsBruteForce() {
        var seen = new ArrayList<String>();
        for (int seed = 0; seed < 3000; seed++) {
            var oracle = ChainOracle.random(seed);
            var ways = oracle.ways();
            var wide = ways.stream().filter(oracle::isWide).toList();
            var allowed = wide.stream().filter(oracle::isFast).toList();
            var outcome = EXACT.compute(oracle.scene(), oracle.request());
            var kind = oracle.request().symmetric() ? "symmetric " : "";
            if (new GreedyChain().compute(oracle.scene(), oracle.request()) instanceof Outcome.Found<ChainPath> any) {
                assertThat(allowed).as("seed %d", seed).contains(oracle.way(any.path()));
                assertThat(any.path().proven()).isFalse();
                seen.add(kind + "greedy");
            }
            if (allowed.isEmpty()) {
                var none = Fixtures.noPath(outcome);
                var nearest = !wide.isEmpty() ? wide.stream().mapToLong(ChainOracle.Way::delay).min()
                    : ways.stream().filter(oracle::isFast).mapToLong(oracle::width).max();
                assertThat(none.nearest()).as("seed %d", seed).isEqualTo(nearest);
                seen.add(kind + none.binding());
                continue;
            }
            var path = Fixtures.found(outcome);
            var way = oracle.way(path);
            long least = least(oracle, allowed);
            assertThat(allowed).as("seed %d", seed).contains(way);
            assertThat(path.forward().cost() + path.back().map(ChainPath.Walk::cost).orElse(0L)).as("seed %d", seed)
                .isEqualTo(oracle.cost(way)).isEqualTo(least);
            assertThat(ChainPaths.slowerDelay(path)).isEqualTo(way.delay());
            assertThat(path.proven()).isTrue();
            assertThat(Fixtures.found(ChainPaths.verify(oracle.scene(), oracle.request(), path.forward().legs(),
                path.back().map(ChainPath.Walk::legs).orElse(List.of()))))
                .isEqualTo(new ChainPath(path.forward(), path.back(), false));
            var fitOnce = ways.stream().filter(oracle::isFast).filter(each -> each.links().stream()
                .allMatch(link -> oracle.isWide(new ChainOracle.Way(List.of(link), List.of(), List.of())))).toList();
            Map.of("bound binds", least(oracle, wide) < least, "second crossing binds", least(oracle, fitOnce) < least,
                "link twice", Set.copyOf(way.links()).size() < way.links().size(),
                "instance twice", Set.copyOf(way.instances()).size() < way.instances().size())
                .entrySet().stream().filter(Map.Entry::getValue).forEach(entry -> seen.add(kind + entry.getKey()));
        }
        for (var kind : List.of("bound binds", "second crossing binds", "link twice", "instance twice", "greedy",
                "DELAY", "BANDWIDTH", "CONNECTIVITY", "FUNCTION", "INSTANCE_CAPACITY")) {
            assertThat(Collections.frequency(seen, kind)).as(kind).isGreaterThanOrEqualTo(10);
            assertThat(Collections.frequency(seen, "symmetric " + kind)).as("symmetric " + kind).isGreaterThan(4);
        }
    }

    @Test
    void searchCutShortSaysSoAndStillNearlyAlwaysFindsWalk() {
        int unproven = 0;
        int missed = 0;
        for (int seed = 0; seed < 800; seed++) {
            var oracle = ChainOracle.random(seed);
            var full = EXACT.compute(oracle.scene(), oracle.request());
            var hasty = new ExactChain(1).compute(oracle.scene(), oracle.request());
            if (hasty instanceof Outcome.Found<ChainPath> found) {
                var path = found.path();
                var way = oracle.way(path);
                long excess = oracle.cost(way) - oracle.cost(oracle.way(Fixtures.found(full)));
                assertThat(oracle.isFast(way) && oracle.isWide(way)).isTrue();
                assertThat(excess).isBetween(0L, path.proven() ? 0 : Long.MAX_VALUE);
                unproven += path.proven() ? 0 : 1;
            } else if (full instanceof Outcome.Found) {
                assertThat(Fixtures.noPath(hasty).binding()).isEqualTo(Constraint.EFFORT);
                missed++;
            }
        }
        assertThat(unproven).isGreaterThan(50).isGreaterThan(50 * missed);
    }

    private static long least(ChainOracle oracle, List<ChainOracle.Way> ways) {
        return ways.stream().mapToLong(oracle::cost).min().orElseThrow();
    }
}
