/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr.waypoints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.Fixtures;
import org.wayline.engine.Scenario;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.ShortestPaths;
import org.wayline.engine.sr.LinkLoads;
import org.wayline.engine.sr.SrAlgorithm;
import org.wayline.engine.sr.SrPaths;
import org.wayline.engine.sr.catalog.SrAlgorithms;

class WaypointSrTest {
    @Property(tries = 300, seed = "1")
    void shortestPathsAreTheShortestEvenWithTies(@ForAll Random random) {
        var network = Fixtures.random(random);
        var all = new PlainThesis(network).byLength(Fixtures.FROM, Fixtures.TO);
        var found = new ShortestPaths(Graph.of(network), 1).from(0, 5).stream()
            .map(path -> Arrays.stream(path).mapToObj(network.links()::get).toList()).toList();
        assertThat(found).doesNotHaveDuplicates().allMatch(all::contains);
        assertThat(found.stream().map(PlainThesis::length).toList())
            .isEqualTo(all.stream().limit(5).map(PlainThesis::length).toList());
    }

    @Property(tries = 100, seed = "2")
    void centralityIsTheShareOfTheShortestPaths(@ForAll Random random) {
        var tied = Fixtures.random(random);
        var network = new Network(tied.nodes(), tied.links().stream()
            .map(link -> link.toBuilder().igpMetric(1 + random.nextInt(1_000_000_000)).build()).toList());
        var centrality = LinkCentrality.of(Graph.of(network));
        for (var link : network.links()) {
            assertThat(centrality.percent(network.linkIndex(link.id())))
                .isCloseTo(new PlainThesis(network).centrality(link), within(1e-9));
        }
    }

    @Property(tries = 1000, seed = "3")
    void theListIsTheLightestThroughTheCandidates(@ForAll Random random) {
        var network = Fixtures.random(random);
        var graph = Graph.of(network);
        var telemetry = new HashMap<String, LinkTelemetry>();
        network.links().forEach(link -> telemetry.put(link.id(), readings(Fixtures.pick(random, 0, 0, 1, 2, 9),
            random.nextInt(5000), 1 + random.nextInt(5000), false)));
        boolean blended = random.nextBoolean();
        double alpha = Fixtures.pick(random, 0, 50, 85, 100) / 100.0;
        double beta = Fixtures.pick(random, 20, 40, 70) + 0.001;
        int rounds = 1 + random.nextInt(3);
        int sids = 2 + random.nextInt(2);
        var group = random.nextBoolean() ? List.of("n2") : List.of("n2", "n0");
        var outcome = select((blended ? "waypoints" : "bandwidth") + ":alpha=" + alpha + ",beta=" + beta + ",rounds="
            + rounds + ",group=" + String.join("+", group)).compute(graph, Reservations.none(network),
                new LinkLoads(telemetry, Map.of()),
                new SrRequest(Fixtures.FROM, Fixtures.TO, Objective.IGP, OptionalLong.empty(), OptionalInt.of(sids)));

        var plain = new PlainThesis(network);
        var candidates = plain.candidates(alpha, group);
        var weights = blended ? blend(graph, telemetry) : byBandwidth(network, telemetry);
        int most = Math.min(rounds, sids);
        double kept = Double.isFinite(plain.lightest(Fixtures.FROM, Fixtures.TO, candidates, most, weights, beta))
            ? beta : Double.POSITIVE_INFINITY;
        double least = plain.lightest(Fixtures.FROM, Fixtures.TO, candidates, most, weights, kept);
        if (Double.isInfinite(least)) {
            assertThat(Fixtures.noPath(outcome).binding()).isEqualTo(Constraint.CONNECTIVITY);
            return;
        }
        var stops = Stream.concat(Stream.of(Fixtures.FROM), Fixtures.found(outcome).segments().stream()
            .map(segment -> ((Segment.ToNode) segment).node())).toList();
        assertThat(stops).hasSizeLessThanOrEqualTo(most + 1).endsWith(Fixtures.TO);
        assertThat(candidates).containsAll(stops.subList(1, stops.size() - 1));
        assertThat(IntStream.range(1, stops.size())
            .mapToDouble(i -> plain.edge(stops.get(i - 1), stops.get(i), weights, kept)).sum())
            .isCloseTo(least, within(1e-5));
        Fixtures.covers(stops.size() > 2 ? "detour" : kept > beta ? "beta lifted" : "direct", "detour", "beta lifted",
            "direct");
    }

    @Property(tries = 1000, seed = "4")
    void noListBreaksItsRequestOrBeatsTheExactOne(@ForAll Random random) {
        var scenario = Scenario.random(random);
        var network = scenario.network();
        var graph = Graph.of(network);
        var booked = Reservations.of(network, link -> scenario.booked().get(network.links().get(link).id()));
        var request = new SrRequest(Fixtures.FROM, Fixtures.TO, Objective.DELAY, scenario.maxDelayMicros(),
            OptionalInt.of(1 + random.nextInt(3)), scenario.kbps(), scenario.constraints());
        var outcome = select(random.nextBoolean() ? "waypoints" : "bandwidth").compute(graph, booked, request);
        var exact = select("exact").compute(graph, booked, request);
        if (outcome instanceof Outcome.Found<SrPath> found) {
            assertThat(found.path().proven()).isFalse();
            assertThat(found.path().delayMicros()).isGreaterThanOrEqualTo(Fixtures.found(exact).delayMicros())
                .isEqualTo(Fixtures.found(SrPaths.verify(graph, booked, request, found.path().segments()))
                    .delayMicros());
        } else if (exact instanceof Outcome.Found) {
            assertThat(Fixtures.noPath(outcome).reason()).endsWith("'exact', may find one");
        }
        Fixtures.covers(outcome instanceof Outcome.Found ? "found" : exact instanceof Outcome.Found ? "missed" : "none",
            "found", "missed", "none");
    }

    @Example
    void whatIsNotFreshlyMeasuredIsEstimatedFromReservations() {
        var link = Fixtures.link("ab", "a", "b", 1).capacityKbps(8_000).build();
        var estimate = new LinkLoads.Load(6_000, 750, 3_000);
        assertThat(LinkLoads.UNMEASURED.on(link, 6_000)).isEqualTo(estimate);
        assertThat(new LinkLoads(Map.of("ab", readings(1, 2, 3, true)), Map.of()).on(link, 6_000)).isEqualTo(estimate);
        assertThat(new LinkLoads(Map.of("ab", readings(9, 2, 3, false)), Map.of("ab", 4L)).on(link, 6_000))
            .isEqualTo(new LinkLoads.Load(5, 2, 3));
    }

    @Example
    void badSettingsAreInvalidInput() {
        var graph = Fixtures.graph(Fixtures.link("ab", "a", "b", 1));
        var request = new SrRequest("a", "b", Objective.IGP, OptionalLong.empty(), OptionalInt.empty());
        Map.of("waypoints:alpha=2", "from 0 to 1, not '2'", "waypoints:beta=NaN", "not 'NaN'", "waypoints:rounds=0",
            "from 1 to 16", "waypoints:rounds=1.5", "whole", "waypoints:betta=1", "'beta'", "waypoints:", "setting",
            "waypoints:group=a,group=a+b", "'a' twice", "waypoints:group=x", "no node 'x'", "exact:beta=1",
            "take settings", "waypoint:beta=1", "'waypoints'").forEach((choice, words) ->
                assertThatThrownBy(() -> select(choice).compute(graph, Reservations.none(graph.network()), request))
                    .isInstanceOf(InvalidInputException.class).hasMessageContaining(words));
    }

    private static ToDoubleFunction<Link> blend(Graph graph, Map<String, LinkTelemetry> telemetry) {
        ToDoubleFunction<LinkTelemetry> arrival = readings -> Math.log10(1
            + readings.value(LinkTelemetry.Quantity.PACKET_RATE).orElseThrow()
            / (readings.value(LinkTelemetry.Quantity.QUEUE_DELAY).orElseThrow() / 1e6));
        double highest = telemetry.values().stream().mapToDouble(arrival).max().orElseThrow();
        return link -> {
            double used = telemetry.get(link.id()).value(LinkTelemetry.Quantity.LOAD).orElseThrow();
            double free = link.capacityKbps() - used;
            double congestion = link.capacityKbps() == 0 ? 0 : free <= used ? 1 : used / free;
            // Which of several equal paths are the first k is open, so centrality has a test of its own.
            return LinkCentrality.of(graph).percent(graph.network().linkIndex(link.id())) * (1 - congestion)
                + 100 * arrival.applyAsDouble(telemetry.get(link.id())) / highest * congestion;
        };
    }

    private static ToDoubleFunction<Link> byBandwidth(Network network, Map<String, LinkTelemetry> telemetry) {
        double highest = Math.max(1, network.links().stream().mapToLong(Link::capacityKbps).max().orElseThrow());
        return link -> {
            long capacity = Math.max(1, link.capacityKbps());
            long free = capacity - telemetry.get(link.id()).value(LinkTelemetry.Quantity.LOAD).orElseThrow();
            return free > 0 ? highest / free : 100 * highest / capacity;
        };
    }

    private static LinkTelemetry readings(long kbps, long packets, long queueMicros, boolean stale) {
        LongFunction<LinkTelemetry.Reading> of = value -> new LinkTelemetry.Reading(value, "t", Instant.EPOCH, stale);
        return new LinkTelemetry(Map.of(LinkTelemetry.Quantity.LOAD, of.apply(kbps), LinkTelemetry.Quantity.PACKET_RATE,
            of.apply(packets), LinkTelemetry.Quantity.QUEUE_DELAY, of.apply(queueMicros)));
    }

    private static SrAlgorithm select(String choice) {
        return SrAlgorithms.select(Optional.of(choice));
    }
}
