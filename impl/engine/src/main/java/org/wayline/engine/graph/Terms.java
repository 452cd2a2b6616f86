/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.wayline.api.request.Affinities;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.LspRequest;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;

/**
 * All that a path must meet, in a form that can be relaxed one constraint at a time.
 *
 * @param maxSids the longest segment list, or {@link #ANY_SIDS}
 * @param sidsLacking whether some segments are ruled out for want of a SID
 */
public record Terms(long kbps, OptionalLong maxDelayMicros, Constraints constraints, int maxSids,
        boolean sidsLacking) {
    public static final int ANY_SIDS = Integer.MAX_VALUE;

    public static Terms of(LspRequest request) {
        return new Terms(request.bandwidthKbps(), request.maxDelayMicros(), request.constraints(), ANY_SIDS, false);
    }

    public OptionalLong bound(Measure measure) {
        return switch (measure) {
            case DELAY -> maxDelayMicros;
            case LOSS -> constraints.maxLossPpm();
            case HOPS -> constraints.maxHops();
            case IGP_COST -> constraints.maxIgpCost();
            case TE_COST -> constraints.maxTeCost();
        };
    }

    /** Tells whether a measure other than delay has a bound. */
    public boolean hasFurtherBounds() {
        return constraints.maxLossPpm().isPresent() || constraints.maxHops().isPresent()
            || constraints.maxIgpCost().isPresent() || constraints.maxTeCost().isPresent();
    }

    /** Returns the measures other than delay that have a bound. */
    public List<Measure> furtherBounds() {
        return !hasFurtherBounds() ? List.of()
            : Measure.ALL.stream().filter(measure -> measure != Measure.DELAY && bound(measure).isPresent()).toList();
    }

    public boolean has(Constraint constraint) {
        return switch (constraint) {
            case BANDWIDTH -> kbps > 0;
            case SIDS -> maxSids != ANY_SIDS;
            case MISSING_SID -> sidsLacking;
            case WAYPOINTS -> !constraints.waypoints().isEmpty();
            case EXCLUSIONS -> !constraints.affinities().equals(Affinities.NONE)
                || !constraints.excludedNodes().isEmpty() || !constraints.excludedLinks().isEmpty()
                || !constraints.excludedSrlgs().isEmpty();
            default -> Measure.boundedBy(constraint).filter(measure -> bound(measure).isPresent()).isPresent();
        };
    }

    public Terms withKbps(long value) {
        return new Terms(value, maxDelayMicros, constraints, maxSids, sidsLacking);
    }

    public Terms without(Constraint dropped) {
        var none = OptionalLong.empty();
        var rest = constraints.toBuilder();
        var kept = switch (dropped) {
            case LOSS -> rest.maxLossPpm(none);
            case HOPS -> rest.maxHops(none);
            case IGP_COST -> rest.maxIgpCost(none);
            case TE_COST -> rest.maxTeCost(none);
            case WAYPOINTS -> rest.waypoints(List.of());
            case EXCLUSIONS -> rest.affinities(Affinities.NONE).excludedNodes(Set.of()).excludedLinks(Set.of())
                .excludedSrlgs(Set.of());
            default -> rest;
        };
        return new Terms(dropped == Constraint.BANDWIDTH ? 0 : kbps,
            dropped == Constraint.DELAY ? none : maxDelayMicros, kept.build(),
            dropped == Constraint.SIDS ? ANY_SIDS : maxSids, sidsLacking && dropped != Constraint.MISSING_SID);
    }

    /** Returns the answer for a path with these sums of weights, if one of them is over its bound. */
    public <T> Optional<Outcome<T>> exceededBy(ToLongFunction<Measure> sums) {
        for (var measure : Measure.ALL) {
            var bound = bound(measure);
            long value = bound.isEmpty() ? 0 : measure.value(sums.applyAsLong(measure));
            if (value > bound.orElse(0)) {
                return Optional.of(measure == Measure.DELAY ? Reasons.tooSlow(value, bound.orElseThrow())
                    : Reasons.noPath(measure.constraint(), value, "the path has " + measure.words(value)
                        + ", but must stay within " + measure.words(bound.orElseThrow())));
            }
        }
        return Optional.empty();
    }
}
