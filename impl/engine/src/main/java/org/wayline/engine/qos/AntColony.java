/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.Objective;
import org.wayline.api.request.QosRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Route;

/**
 * One path for each class, by the ant colony of Yu, Yi and Yang, 2016 (doi:10.11959/j.issn.1000-0801.2016282), in
 * O(iterations * ants * m). Pheromone starts at 1/delay with the heuristic 1/loss for the two real-time classes, and
 * the other way round for the rest.
 *
 * <p>Where the paper is unclear:
 * <ul>
 * <li>An ant draws its next link by formula 3. The pseudo-code takes the likeliest, which would make all ants alike.
 * <li>Delay is in milliseconds and loss in percent, each at least 0.1, so that their inverses exist.
 * <li>The exponents, which the paper gives for two classes, serve all four.
 * <li>A path's length in formula 6 is the sum of the quantity that the pheromone starts from.
 * <li>An ant at a dead end leaves no pheromone.
 * <li>The path with the most pheromone is the one, of those walked, whose weakest link has the most. A sum would
 *     favour long paths. Ties go to the widest bottleneck, as in the paper.
 * <li>The paper has no bounds. An ant takes no link after which the class's delay bound is out of reach. A path
 *     beyond its loss bound is reinforced like any other, but never chosen.
 * </ul>
 *
 * <p>The draws are seeded from the ends and the class, so the same input gives the same answer.
 */
final class AntColony implements QosAlgorithm {
    private static final int ANTS = 15;
    private static final int ITERATIONS = 40;
    private static final double EVAPORATION = 0.3;
    private static final double DEPOSIT = 1;
    private static final double ALPHA = 0.5;
    private static final double BETA = 0.2;
    private static final double FLOOR = 0.1;

    @Override
    public Map<TrafficClass, Outcome<List<WeightedPath>>> compute(Graph graph, Reservations reservations,
            QosRequest request) {
        int source = graph.requireNode("source", request.source());
        int target = graph.requireNode("destination", request.destination());
        return QosPaths.forEachClass(request, profile -> {
            var colony = new Colony(graph, profile.trafficClass(), new SplittableRandom(
                Objects.hash(request.source(), request.destination(), profile.trafficClass().label())));
            var delay = Metric.of(graph, Objective.DELAY, target).atMost(profile.maxDelayMicros());
            return colony.explore(source, target, delay).stream().map(links -> Route.over(graph, links))
                .filter(route -> QosPaths.meetsLoss(profile, route))
                .max(Comparator.comparingDouble(colony::weakest)
                    .thenComparingLong(route -> reservations.spareKbps(route.bottleneck(reservations))))
                .<Outcome<List<WeightedPath>>>map(route -> new Outcome.Found<>(
                    List.of(new WeightedPath(route.toPath(Objective.IGP), WeightedPath.TOTAL_WEIGHT))))
                .orElseGet(() -> explain(graph, reservations, request, profile));
        });
    }

    @Override
    public Basis basis() {
        return Basis.MEASUREMENTS;
    }

    /** Ants cannot tell whether a path exists, so the exact search says. */
    private static Outcome<List<WeightedPath>> explain(Graph graph, Reservations reservations, QosRequest request,
            ClassProfile profile) {
        var exact = new ExactQos().compute(graph, reservations,
            new QosRequest(request.source(), request.destination(), List.of(profile), 1)).get(profile.trafficClass());
        return exact instanceof Outcome.NoPath ? exact
            : Reasons.broken("no ant found a path that serves the class; algorithm 'exact' finds one");
    }

    /** The pheromone of one class. */
    private static final class Colony {
        private final Graph graph;
        private final SplittableRandom random;
        private final double[] lengths;
        private final double[] heuristics;
        private final double[] pheromone;

        Colony(Graph graph, TrafficClass trafficClass, SplittableRandom random) {
            this.graph = graph;
            this.random = random;
            var links = graph.network().links();
            var millis = links.stream().mapToDouble(link -> Math.max(FLOOR, link.delayMicros() / 1e3));
            var percents = links.stream().mapToDouble(link -> Math.max(FLOOR, link.lossPpm() / 1e4));
            boolean realTime = trafficClass == TrafficClass.CONVERSATIONAL || trafficClass == TrafficClass.STREAMING;
            lengths = (realTime ? millis : percents).toArray();
            heuristics = (realTime ? percents : millis).map(value -> StrictMath.pow(1 / value, BETA)).toArray();
            pheromone = Arrays.stream(lengths).map(length -> 1 / length).toArray();
        }

        /** Returns the paths on which ants arrived. */
        Set<List<Integer>> explore(int source, int target, Metric delay) {
            var walked = new LinkedHashSet<List<Integer>>();
            var appeal = new double[pheromone.length];
            for (int i = 0; i < ITERATIONS; i++) {
                Arrays.setAll(appeal, link -> StrictMath.pow(pheromone[link], ALPHA) * heuristics[link]);
                Arrays.setAll(pheromone, link -> (1 - EVAPORATION) * pheromone[link]);
                for (int ant = 0; ant < ANTS; ant++) {
                    walk(source, target, delay, appeal).ifPresent(links -> {
                        double length = links.stream().mapToDouble(link -> lengths[link]).sum();
                        links.forEach(link -> pheromone[link] += DEPOSIT / length);
                        walked.add(links);
                    });
                }
            }
            return walked;
        }

        double weakest(Route route) {
            return route.links().mapToDouble(link -> pheromone[link]).min().orElseThrow();
        }

        private Optional<List<Integer>> walk(int source, int target, Metric delay, double[] appeal) {
            long spare = delay.limit();
            var tabu = new BitSet();
            var links = new ArrayList<Integer>();
            for (int at = source; at != target; at = graph.destination(links.getLast())) {
                tabu.set(at);
                int drawn = -1;
                double total = 0;
                for (int link : graph.outgoing(at)) {
                    int next = graph.destination(link);
                    if (!tabu.get(next) && delay.weight(link) + delay.remaining(next) <= spare) {
                        // Replacing the draw with this probability leaves each link its share of the final total.
                        total += appeal[link];
                        drawn = random.nextDouble() * total <= appeal[link] ? link : drawn;
                    }
                }
                if (drawn < 0) {
                    return Optional.empty();
                }
                links.add(drawn);
                spare -= delay.weight(drawn);
            }
            return Optional.of(links);
        }
    }
}
