/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.distributed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares every node's answers with a central search over all simple paths. */
@Tag("agent")
class ConvergenceTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("wayline.seeds", 25));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void reachesTheCentralAnswerDespiteLossAndReorderingAndAgainAfterChanges(int seed) {
        var random = new SplittableRandom(seed);
        int size = random.nextInt(4, 15);
        var segments = new Segments();
        for (int i = 1; i < 2 * size; i++) {
            int one = i < size ? i : random.nextInt(1, size);
            segments.set("n" + one, "n" + random.nextInt(one), millis(random));
        }
        int limit = random.nextInt(2, 9);
        var network = new Simulator(segments.neighbours, segments::micros, Settings.DEFAULT.withLengthLimit(limit),
            new Simulator.Channel(0.15, 900_000), seed);
        network.converge();
        assertAgrees(network, segments, limit);

        for (int i = 0; i < 4; i++) {
            String node = "n" + random.nextInt(size);
            segments.set(node, segments.neighbours.get(node).iterator().next(), i == 0 ? -1 : millis(random));
        }
        String dead = "n" + random.nextInt(size);
        List.copyOf(segments.neighbours.get(dead)).forEach(other -> segments.set(dead, other, -1));
        network.converge();
        assertAgrees(network, segments, limit);
    }

    @Test
    void theSameSeedGivesTheSameRun() {
        var segments = new Segments().set("a", "b", 1).set("b", "c", 2).set("c", "d", 30).set("d", "a", 4);
        LongFunction<List<Long>> run = seed -> {
            var messages = new AtomicLong();
            var network = new Simulator(segments.neighbours, (from, to) -> {
                messages.incrementAndGet();
                return segments.micros(from, to);
            }, Settings.DEFAULT, new Simulator.Channel(0.2, 500_000), seed);
            return List.of(network.converge(), messages.get());
        };
        assertThat(run.apply(1)).isEqualTo(run.apply(1)).isNotEqualTo(run.apply(2));
    }

    private static double millis(SplittableRandom random) {
        return Math.pow(10, random.nextDouble(-1, 2.3));
    }

    private static void assertAgrees(Simulator network, Segments segments, int limit) {
        for (String headend : segments.neighbours.keySet()) {
            var all = new HashSet<Plan>();
            walk(segments, List.of(headend), 0, limit, all);
            for (String destination : segments.neighbours.keySet()) {
                List<Plan> real = all.stream().filter(plan -> plan.destination().equals(destination)).toList();
                assertThat(all.containsAll(network.node(headend).offers(destination).stream().map(Offer::plan)
                    .toList())).as("every offer is a real path with its real delay").isTrue();
                for (int sids = 1; sids <= limit; sids++) {
                    int most = sids;
                    assertThat(network.choose(headend, destination, 0, sids).map(Plan::delayMicros))
                        .as("%s to %s with %d SIDs", headend, destination, sids).isEqualTo(real.stream()
                            .filter(plan -> plan.length() <= most).map(Plan::delayMicros).min(Long::compare));
                }
            }
        }
    }

    private static void walk(Segments segments, List<String> path, long micros, int limit, Set<Plan> found) {
        for (String next : segments.neighbours.get(path.getLast())) {
            long delay = segments.micros(path.getLast(), next);
            if (delay >= 0 && path.size() <= limit && !path.contains(next)) {
                List<String> longer = Stream.concat(path.stream(), Stream.of(next)).toList();
                found.add(new Plan(longer.subList(1, longer.size()), micros + delay));
                walk(segments, longer, micros + delay, limit, found);
            }
        }
    }
}
