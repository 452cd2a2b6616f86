/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.wayline.api.network.Grade;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Link;
import org.wayline.api.request.ChainObjective;
import org.wayline.api.request.ChainSettings;
import org.wayline.engine.graph.Graph;

/** What each link and each instance adds to a chain's objective, in whole numbers. Thread-safe. */
public final class ChainCosts {
    /** No link or instance costs more, so that the longest walk in both directions stays far from overflow. */
    public static final long MAX_COST = 1L << 40;

    private final ChainObjective objective;
    private final ChainSettings settings;
    private final long[] links;
    private final long[] instances;
    private final Distances distances;

    private ChainCosts(Graph graph, ChainObjective objective, ChainSettings settings) {
        this.objective = objective;
        this.settings = settings;
        links = graph.network().links().stream().mapToLong(this::link).toArray();
        instances = graph.network().instances().stream().mapToLong(this::instance).toArray();
        distances = new Distances(graph, links, link -> true);
    }

    /** Returns the costs of a snapshot, which keeps those of each objective for the settings last asked for. */
    public static ChainCosts of(Graph graph, ChainObjective objective, ChainSettings settings) {
        var held = graph.snapshotTable(Cache.class, unused -> new Cache(new ConcurrentHashMap<>())).byObjective();
        var costs = held.get(objective);
        if (costs == null || objective == ChainObjective.COST && !costs.settings.equals(settings)) {
            costs = new ChainCosts(graph, objective, settings);
            held.put(objective, costs);
        }
        return costs;
    }

    public static ChainCosts of(ChainScene scene, ChainObjective objective) {
        return of(scene.graph(), objective, scene.settings());
    }

    /** Returns the value of each link, by its index. The array must not be written. */
    @SuppressFBWarnings(value = "EI_EXPOSE_REP", justification = "Searches only read the array, on their hot path")
    public long[] links() {
        return links;
    }

    public long instance(Instance instance) {
        return objective == ChainObjective.DELAY ? instance.delayMicros()
            : rounded(settings.delayWeight() * instance.delayMicros());
    }

    long stop(Stop stop) {
        return stop.index() < 0 ? 0 : instances[stop.index()];
    }

    /** Returns the least sums over all working links. */
    Distances distances() {
        return distances;
    }

    private long link(Link link) {
        if (objective == ChainObjective.DELAY) {
            return link.delayMicros();
        }
        var grade = link.grade();
        double trust = (settings.availabilityWeight() * grade.availabilityPpm()
            + settings.reliabilityWeight() * grade.reliabilityPpm()) / Grade.PERFECT_PPM;
        return rounded((settings.delayWeight() * link.delayMicros() + settings.priceWeight() * grade.price()) / trust);
    }

    private static long rounded(double value) {
        return Math.min(MAX_COST, Math.round(value));
    }

    private record Cache(Map<ChainObjective, ChainCosts> byObjective) {
    }
}
