/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.wayline.api.Units;
import org.wayline.api.request.Objective;
import org.wayline.api.result.Constraint;

/** What adds up along a path, and can be bounded or made least. */
public enum Measure {
    DELAY(Constraint.DELAY),
    LOSS(Constraint.LOSS),
    HOPS(Constraint.HOPS),
    IGP_COST(Constraint.IGP_COST),
    TE_COST(Constraint.TE_COST);

    public static final List<Measure> ALL = List.of(values());

    private final Constraint constraint;

    Measure(Constraint constraint) {
        this.constraint = constraint;
    }

    public static Measure of(Objective objective) {
        return switch (objective) {
            case IGP -> IGP_COST;
            case TE -> TE_COST;
            case DELAY -> DELAY;
        };
    }

    /** Returns the measure that a constraint bounds, if it bounds one. */
    public static Optional<Measure> boundedBy(Constraint bound) {
        return ALL.stream().filter(measure -> measure.constraint == bound).findAny();
    }

    public Constraint constraint() {
        return constraint;
    }

    /** Returns each link's weight. The array is shared, and must not be written. */
    public long[] weights(Graph graph) {
        return switch (this) {
            case DELAY -> graph.weights(Objective.DELAY);
            case LOSS -> graph.snapshotTable(LossWeights.class, LossWeights::new).weights;
            case HOPS -> graph.snapshotTable(HopWeights.class, HopWeights::new).weights;
            case IGP_COST -> graph.weights(Objective.IGP);
            case TE_COST -> graph.weights(Objective.TE);
        };
    }

    /** Returns what a sum of weights stands for, in the unit of a request. */
    public long value(long sum) {
        return this == LOSS ? Loss.ppm(sum) : sum;
    }

    /** Returns the greatest sum of weights that is within a request's bound. */
    public long limit(OptionalLong bound) {
        if (bound.isEmpty()) {
            return Metric.UNBOUNDED;
        }
        return this == LOSS ? Loss.greatestWeight(bound.orElseThrow()) : bound.orElseThrow();
    }

    /** Returns a value as it reads after "within" or "has". */
    public String words(long value) {
        return switch (this) {
            case DELAY -> Units.delay(value);
            case LOSS -> Units.loss(value) + " loss";
            case HOPS -> value == 1 ? "1 hop" : value + " hops";
            case IGP_COST -> "an IGP cost of " + value;
            case TE_COST -> "a TE cost of " + value;
        };
    }

    private record LossWeights(long[] weights) {
        LossWeights(Graph graph) {
            this(graph.network().links().stream().mapToLong(link -> Loss.weight(link.lossPpm())).toArray());
        }
    }

    private record HopWeights(long[] weights) {
        HopWeights(Graph graph) {
            this(graph.network().links().stream().mapToLong(link -> 1).toArray());
        }
    }
}
