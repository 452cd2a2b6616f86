/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Microseconds;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.ObjectiveType;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.PathGoal;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Ppm;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.api.request.Affinities;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.PathRequest;

/** A request as the grouping {@code path-goal}, from which the entry of each kind copies its leaves. */
record GoalLeaves(PathRequest request) implements PathGoal {
    static Constraints constraints(PathGoal goal) {
        return Constraints.builder()
            .affinities(new Affinities(Values.optional(goal.getIncludeAny()).orElse(0),
                Values.optional(goal.getIncludeAll()).orElse(0), Values.optional(goal.getExcludeAny()).orElse(0)))
            .excludedNodes(requireNonNullElse(goal.getExcludeNode(), Set.of()))
            .excludedLinks(requireNonNullElse(goal.getExcludeLink(), Set.of()))
            .excludedSrlgs(Values.numbers(goal.getExcludeSrlg()))
            .waypoints(requireNonNullElse(goal.getWaypoint(), List.of()))
            .maxLossPpm(Values.optional(goal.getMaxLossPpm())).maxHops(Values.optional(goal.getMaxHops()))
            .maxIgpCost(Values.optional(goal.getMaxIgpCost())).maxTeCost(Values.optional(goal.getMaxTeCost())).build();
    }

    @Override
    public Class<PathGoal> implementedInterface() {
        return PathGoal.class;
    }

    @Override
    public ObjectiveType getObjective() {
        return Values.convert(request.objective(), ObjectiveType.class);
    }

    @Override
    public Microseconds getMaxDelayUs() {
        return Values.leaf(request.maxDelayMicros(), Values::micros);
    }

    @Override
    public Uint32 getIncludeAny() {
        return Values.bits(request.constraints().affinities().includeAny());
    }

    @Override
    public Uint32 getIncludeAll() {
        return Values.bits(request.constraints().affinities().includeAll());
    }

    @Override
    public Uint32 getExcludeAny() {
        return Values.bits(request.constraints().affinities().excludeAny());
    }

    @Override
    public Set<String> getExcludeNode() {
        return Values.leafSet(request.constraints().excludedNodes(), Function.identity());
    }

    @Override
    public Set<String> getExcludeLink() {
        return Values.leafSet(request.constraints().excludedLinks(), Function.identity());
    }

    @Override
    public Set<Uint32> getExcludeSrlg() {
        return Values.leafSet(request.constraints().excludedSrlgs(), Uint32::valueOf);
    }

    @Override
    public List<String> getWaypoint() {
        return Values.leafList(request.constraints().waypoints());
    }

    @Override
    public Ppm getMaxLossPpm() {
        return Values.leaf(request.constraints().maxLossPpm(), Values::ppm);
    }

    @Override
    public Uint32 getMaxHops() {
        return Values.leaf(request.constraints().maxHops(), Uint32::valueOf);
    }

    @Override
    public Uint32 getMaxIgpCost() {
        return Values.leaf(request.constraints().maxIgpCost(), Uint32::valueOf);
    }

    @Override
    public Uint32 getMaxTeCost() {
        return Values.leaf(request.constraints().maxTeCost(), Uint32::valueOf);
    }
}
