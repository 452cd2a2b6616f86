/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.api.request.TrafficClass.BACKGROUND;
import static org.wayline.api.request.TrafficClass.CONVERSATIONAL;
import static org.wayline.engine.Fixtures.found;
import static org.wayline.engine.Fixtures.graph;
import static org.wayline.engine.Fixtures.link;
import static org.wayline.engine.Fixtures.noPath;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Link;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.QosRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/** Which paths the classes get, and with which weights, on networks where an operator knows what to expect. */
class MultipathTest {
    private static final QosAlgorithm EXACT = QosAlgorithm.CATALOG.select(Optional.of("exact"));
    private static final Graph TRADE_OFF = graph(link("fast", "a", "b", 10_000).lossPpm(20_000),
        link("middle", "a", "b", 16_000).lossPpm(5000), link("clean", "a", "b", 30_000));

    @Test
    void classesSpreadAlongTheFront() {
        assertThat(compute(TRADE_OFF, Reservations.none(TRADE_OFF.network()), 3, TrafficClass.values()).values())
            .extracting(outcome -> found(outcome).stream().map(each -> each.path().links().getFirst()).toList())
            .containsExactly(List.of("fast"), List.of("middle", "clean"), List.of("clean"), List.of("clean"));
    }

    @Test
    void usesAllFourCoresOfFatTree() {
        var links = new ArrayList<Link.Builder>();
        for (int core = 0; core < 4; core++) {
            links.add(link("up" + core, "near" + core / 2, "core" + core, 100));
            links.add(link("down" + core, "core" + core, "far" + core / 2, 100));
        }
        for (int side = 0; side < 2; side++) {
            links.add(link("out" + side, "a", "near" + side, 100));
            links.add(link("in" + side, "far" + side, "b", 100));
        }
        var graph = graph(links.toArray(Link.Builder[]::new));
        var none = Reservations.none(graph.network());
        assertThat(compute(graph, none, 8, TrafficClass.values()).values()).allSatisfy(outcome ->
            assertThat(found(outcome)).extracting(WeightedPath::weight).containsExactly(25, 25, 25, 25));
        assertThat(found(compute(graph, none, 2, CONVERSATIONAL).get(CONVERSATIONAL)))
            .flatExtracting(each -> each.path().links()).hasSize(8).doesNotHaveDuplicates();
    }

    @Test
    void weightsFollowFreeCapacity() {
        var graph = graph(link("x", "a", "b", 1000).capacityKbps(900), link("y", "a", "b", 1000).capacityKbps(900));
        var none = Reservations.none(graph.network());
        assertThat(weights(graph, none.plus(List.of("x"), 600), 3, BACKGROUND)).isEqualTo(Map.of("x", 25, "y", 75));
        assertThat(weights(graph, none.plus(List.of("x"), 900), 1, BACKGROUND)).isEqualTo(Map.of("y", 100));
        assertThat(weights(graph, none.plus(List.of("x", "y"), 950), 3, BACKGROUND))
            .isEqualTo(Map.of("x", 50, "y", 50));
    }

    @Test
    void pathsThroughOneBottleneckShareIt() {
        var graph = graph(link("neck", "a", "m", 500), link("x", "m", "b", 500), link("y", "m", "b", 500),
            link("z", "a", "b", 1000));
        assertThat(weights(graph, Reservations.none(graph.network()), 3, CONVERSATIONAL))
            .isEqualTo(Map.of("x", 25, "y", 25, "z", 50));
    }

    @Test
    void betterPathsWeighMoreAndLaterClassesGiveWay() {
        var graph = graph(link("fast", "a", "b", 10_000), link("slow", "a", "b", 14_000));
        var none = Reservations.none(graph.network());
        assertThat(weights(graph, none, 2, CONVERSATIONAL).get("fast")).isGreaterThan(60);
        assertThat(weights(graph, none, 2, BACKGROUND)).containsEntry("fast", 50);
        assertThat(weights(graph, none, 2, CONVERSATIONAL, BACKGROUND).get("fast")).isLessThan(47);
    }

    @Test
    void explainsBoundsThatBindTogether() {
        assertThat(reason(20_000, 100))
            .isEqualTo("no path within 20 ms: needs 30 ms to lose at most 0.01%; within 20 ms the least loss is 0.5%");
        assertThat(reason(5000, 100))
            .isEqualTo("no path within 5 ms: needs 30 ms to lose at most 0.01%; at any loss the fastest takes 10 ms");
    }

    @Test
    void verifyMeasuresAgainAndRefusesIfOnePathFails() {
        var placed = List.of(new WeightedPath(new LinkPath(List.of("clean"), 0, 0, 0), 70),
            new WeightedPath(new LinkPath(List.of("middle"), 0, 0, 0), 30));
        assertThat(found(QosPaths.verify(TRADE_OFF, "a", "b", bounded(30_000, 5000), placed)).getLast())
            .isEqualTo(new WeightedPath(new LinkPath(List.of("middle"), 1, 16_000, 5000), 30));
        assertThat(noPath(QosPaths.verify(TRADE_OFF, "a", "b", bounded(30_000, 4999), placed)).reason())
            .isEqualTo("the path loses 0.5%, over the bound of 0.4999%");
        assertThat(noPath(QosPaths.verify(TRADE_OFF, "a", "b", bounded(29_999, 5000), placed)).binding())
            .isEqualTo(Constraint.DELAY);
        assertThat(noPath(QosPaths.verify(graph(link("clean", "a", "b", 1)), "a", "b", bounded(9, 9), placed)).reason())
            .isEqualTo("link 'middle' is gone");
    }

    private static String reason(long maxDelayMicros, long maxLossPpm) {
        return noPath(EXACT.compute(TRADE_OFF, Reservations.none(TRADE_OFF.network()),
            new QosRequest("a", "b", List.of(bounded(maxDelayMicros, maxLossPpm)), 1)).get(BACKGROUND)).reason();
    }

    private static ClassProfile bounded(long maxDelayMicros, long maxLossPpm) {
        return new ClassProfile(BACKGROUND, Set.of(), OptionalLong.of(maxDelayMicros), OptionalLong.of(maxLossPpm));
    }

    /** Returns the weights of the last class, by the last link of each path. */
    private static Map<String, Integer> weights(Graph graph, Reservations booked, int maxPaths,
            TrafficClass... classes) {
        return found(compute(graph, booked, maxPaths, classes).get(classes[classes.length - 1])).stream()
            .collect(Collectors.toMap(each -> each.path().links().getLast(), WeightedPath::weight));
    }

    private static Map<TrafficClass, Outcome<List<WeightedPath>>> compute(Graph graph, Reservations booked,
            int maxPaths, TrafficClass... classes) {
        return EXACT.compute(graph, booked,
            new QosRequest("a", "b", Stream.of(classes).map(ClassProfile::defaultFor).toList(), maxPaths));
    }
}
