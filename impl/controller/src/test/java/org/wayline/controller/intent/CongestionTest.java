/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.Aggregate;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Link;
import org.wayline.api.request.TrafficClass;

/** Eight policies of four classes on a k=4 fat-tree, in a closed loop. */
class CongestionTest {
    /** Large flows, which fit only if each class keeps to one path. */
    static final Workload ELEPHANTS = new Workload(List.of(1_000, 5_000, 2_000, 7_000), List.of(8, 2, 8, 2), 0);
    /** Smaller ones, beside traffic that no policy steers. */
    static final Workload CROSSED = new Workload(List.of(1_000, 3_000, 2_000, 4_000), List.of(16, 16, 16, 16), 4);
    static final Workload TOO_MUCH = new Workload(List.of(2_000, 6_000, 5_000, 8_000), List.of(16, 16, 16, 16), 0);

    private static final int SEEDS = 2;

    @Test
    void beatsEcmpWhoseHashFillsSomeLinks() {
        LongStream.range(0, SEEDS).forEach(seed -> compare(seed, ELEPHANTS));
    }

    @Test
    void beatsEcmpBesideTrafficThatItDoesNotSteer() {
        LongStream.range(0, SEEDS).forEach(seed -> compare(seed, CROSSED));
    }

    /** Here a short queue for calls and low loss for background exclude each other, and the prices favour calls. */
    @Test
    void comesToRestAndFavoursCallsWhenNotAllFits() {
        LongStream.range(0, 6).forEach(seed -> {
            var ours = fatTree(seed, "exact", TOO_MUCH);
            var ecmp = fatTree(seed, "ecmp", TOO_MUCH);
            ours.run(120);
            ecmp.run(2);
            assertThat(ours.run(120)).as("late moves, seed %d", seed).isZero();
            assertThat(conversationalP95(ours)).isLessThan(0.6 * conversationalP95(ecmp));
        });
    }

    @Test
    void noiseOnFastLinksNeitherNarrowsNorLengthensTheFirstPaths() {
        var simulation = fatTree(0, "exact", ELEPHANTS);

        assertThat(simulation.reconciler.ids()).allSatisfy(id -> assertThat(simulation.routes(id))
            .hasSize(3 * TrafficClass.values().length).allMatch(route -> route.links().size() == 4));
    }

    private static void compare(long seed, Workload workload) {
        var ours = fatTree(seed, "exact", workload);
        var ecmp = fatTree(seed, "ecmp", workload);

        assertThat(ecmp.run(30)).as("moves of ECMP").isZero();
        ours.run(30);

        assertHalved(ours, ecmp);
        ours.run(60);
        assertThat(ours.run(120)).as("late moves, seed %d", seed).isZero();
        assertHalved(ours, ecmp);
    }

    private static void assertHalved(Simulation ours, Simulation ecmp) {
        assertThat(backgroundLoss(ecmp)).as("ECMP is congested").isGreaterThan(0.002);
        assertThat(conversationalP95(ours)).isLessThanOrEqualTo(conversationalP95(ecmp) / 2);
        assertThat(backgroundLoss(ours)).isLessThanOrEqualTo(backgroundLoss(ecmp) / 2);
        assertThat(throughputKbps(ours)).isGreaterThanOrEqualTo(throughputKbps(ecmp));
    }

    static Simulation fatTree(long seed, String algorithm, Workload workload) {
        var links = new ArrayList<Link>();
        for (int i = 0; i < 8; i++) {
            for (int j = 0; j < 2; j++) {
                for (var other : List.of("e" + (i / 2 * 2 + j), "c" + (i % 2 * 2 + j))) {
                    links.add(Simulation.link("a" + i, other, 500));
                    links.add(Simulation.link(other, "a" + i, 500));
                }
            }
        }
        var simulation = new Simulation(seed, links);
        simulation.run(Simulation.PERIOD_SECONDS);
        var random = new SplittableRandom(seed);
        random.ints(0, 8).distinct().limit(workload.crossings())
            .forEach(i -> simulation.crossKbps.put("a" + i + "-c" + i % 2 * 2, 7_000L));
        int shift = 2 + random.nextInt(5);
        for (int i = 0; i < 8; i++) {
            var id = new IntentId(IntentKind.QOS_POLICY, "p" + i);
            simulation.reconciler.admit(id, new QosIntent("e" + i, "e" + (i + shift) % 8, Optional.empty(), 3,
                Optional.of(algorithm), Optional.empty()), false);
            for (var one : TrafficClass.values()) {
                simulation.offeredKbps.put(new Aggregate(id, Optional.of(one)),
                    (long) workload.kbps().get(one.ordinal()));
                simulation.flowCounts.put(one, workload.flows().get(one.ordinal()));
            }
        }
        return simulation;
    }

    static double conversationalP95(Simulation simulation) {
        var delays = of(simulation, TrafficClass.CONVERSATIONAL).mapToDouble(Simulation.Fate::delayMicros).sorted()
            .toArray();
        return delays[delays.length * 95 / 100];
    }

    static double backgroundLoss(Simulation simulation) {
        return of(simulation, TrafficClass.BACKGROUND).mapToDouble(Simulation.Fate::loss).average().orElseThrow();
    }

    static double throughputKbps(Simulation simulation) {
        return simulation.fates().stream().mapToDouble(fate -> fate.kbps() * (1 - fate.loss())).sum();
    }

    private static Stream<Simulation.Fate> of(Simulation simulation, TrafficClass trafficClass) {
        return simulation.fates().stream().filter(fate -> fate.trafficClass() == trafficClass);
    }

    /** What each policy offers, by class, and how many links carry 7 Mbit/s of other traffic. */
    record Workload(List<Integer> kbps, List<Integer> flows, int crossings) {
    }
}
