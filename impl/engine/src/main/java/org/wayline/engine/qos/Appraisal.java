/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wayline.api.network.Link;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.graph.Route;
import org.wayline.engine.traffic.Flow;
import org.wayline.engine.traffic.Gain;
import org.wayline.engine.traffic.Stake;
import org.wayline.engine.traffic.Traffic;

/** What a split over paths costs one unit of a class's traffic, beside the rest of the traffic. For one thread. */
public final class Appraisal {
    /** The links that a move adds to are taken to be this much fuller, so that noise in the load gains nothing. */
    static final double LOAD_DOUBT = 0.03;
    /** What a hop costs, as a share of a noticeable cost. Among equals, the path that takes less capacity wins. */
    private static final double HOP = 0.05;

    private final Traffic others;
    private final TrafficClass trafficClass;
    private final Stake stake;
    private final long kbps;
    private final int[] linkWeights;

    /** Prepares to appraise a class of the given rate. The other traffic must not include it. */
    public Appraisal(Traffic others, TrafficClass trafficClass, long kbps) {
        this.others = others;
        this.trafficClass = trafficClass;
        this.kbps = kbps;
        stake = Stake.of(trafficClass);
        linkWeights = new int[others.graph().linkCount()];
    }

    /** Returns in words why the class should leave its paths for the others, if that is a real gain. */
    public Optional<String> gain(List<WeightedPath> present, List<WeightedPath> proposed) {
        var graph = others.graph();
        var before = Split.of(graph, present);
        var after = Split.of(graph, proposed);
        var doubting = new Appraisal(others.plusUnknown(link -> kbps > 0 && after.on(link) > before.on(link)
            ? LOAD_DOUBT * graph.link(link).capacityKbps() : 0), trafficClass, kbps);
        if (!Gain.isReal(doubting.cost(before), doubting.cost(after), noticeable())) {
            return Optional.empty();
        }
        if (queueCost(before) - queueCost(after) <= pathCost(before) - pathCost(after)) {
            return Optional.of("its paths had up to " + before.describe() + ", and these have up to "
                + after.describe());
        }
        ToDoubleFunction<Integer> offered = link -> others.utilization(link, kbps * Flow.share(before.on(link)));
        return before.routes().stream().flatMapToInt(Route::links).filter(link -> after.on(link) < before.on(link))
            .boxed().max(Comparator.comparingDouble(offered))
            .map(link -> full(graph.link(link), offered.applyAsDouble(link)));
    }

    static String full(Link link, double utilization) {
        return "link '" + link.id() + "' was offered up to " + Math.round(100 * utilization) + "% of its capacity";
    }

    double noticeable() {
        return stake.noticeable();
    }

    boolean meetsQueue(Split split) {
        return queueCost(split) >= noticeable() / 2;
    }

    double cost(Split split) {
        return pathCost(split) + queueCost(split);
    }

    /** Returns what the queues cost the class, and what it adds to their cost for others. */
    double queueCost(Split split) {
        split.forEach((route, weight) -> route.links().forEach(link -> linkWeights[link] += weight));
        double sum = 0;
        for (var route : split.routes()) {
            for (int link : route.links().toArray()) {
                sum += queueCost(link, linkWeights[link]);
                linkWeights[link] = 0;
            }
        }
        return sum;
    }

    private double queueCost(int link, int weight) {
        return kbps == 0 ? others.costOfCrossing(link, stake) * weight / WeightedPath.TOTAL_WEIGHT
            : others.costOfAdding(link, stake, kbps * Flow.share(weight)) / kbps;
    }

    /** Returns the cost of raising the class's weight on a link, for each unit of the traffic that this adds. */
    double linkCost(int link, int weight, int more) {
        var values = others.graph().link(link);
        return stake.cost(values.delayMicros(), values.lossPpm()) + HOP * noticeable()
            + Math.max(0, queueCost(link, weight + more) - queueCost(link, weight)) * WeightedPath.TOTAL_WEIGHT / more;
    }

    /** The worst path counts as much as the mean: a flow stays on one path, however small its weight. */
    private double pathCost(Split split) {
        double mean = 0;
        double worst = 0;
        for (int i = 0; i < split.routes().size(); i++) {
            var route = split.routes().get(i);
            double cost = stake.cost(route.delayMicros(), route.lossPpm()) + HOP * noticeable() * route.hops();
            mean += cost * split.weights().get(i) / WeightedPath.TOTAL_WEIGHT;
            worst = Math.max(worst, cost);
        }
        return (mean + worst) / 2;
    }
}
