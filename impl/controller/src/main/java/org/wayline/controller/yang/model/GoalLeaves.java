/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.DisjointnessType;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Microseconds;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.ObjectiveType;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.PathGoal;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.Ppm;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.wayline.api.request.Affinities;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.DisjointGroup;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.PathRequest;
import org.wayline.api.request.Priorities;

/** A request as the grouping {@code path-goal}, from which the entry of each kind copies its leaves. */
record GoalLeaves(PathRequest request) implements PathGoal {
    static Constraints constraints(PathGoal goal) {
        int setup = Values.optionalInt(goal.getSetupPriority()).orElse(Priorities.LOWEST);
        var disjointness = Values.optionalEnum(goal.getDisjointness(), Disjointness.class).orElse(Disjointness.LINK);
        return Constraints.builder()
            .priorities(new Priorities(setup, Values.optionalInt(goal.getHoldPriority()).orElse(setup)))
            .group(Optional.ofNullable(goal.getDisjointGroup())
                .map(name -> new DisjointGroup(name.getValue(), disjointness)))
            .standby(Values.optionalEnum(goal.getStandby(), Disjointness.class))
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

    @Override
    public Uint8 getSetupPriority() {
        return priority(Priorities::setup);
    }

    @Override
    public Uint8 getHoldPriority() {
        return priority(Priorities::hold);
    }

    @Override
    public EntryName getDisjointGroup() {
        return request.constraints().group().map(group -> new EntryName(group.name())).orElse(null);
    }

    @Override
    public DisjointnessType getDisjointness() {
        return leaf(request.constraints().group().map(DisjointGroup::disjointness));
    }

    @Override
    public DisjointnessType getStandby() {
        return leaf(request.constraints().standby());
    }

    private Uint8 priority(ToIntFunction<Priorities> which) {
        var priorities = request.constraints().priorities();
        return priorities.equals(Priorities.USUAL) ? null : Uint8.valueOf(which.applyAsInt(priorities));
    }

    private static DisjointnessType leaf(Optional<Disjointness> kind) {
        return kind.map(present -> Values.convert(present, DisjointnessType.class)).orElse(null);
    }
}
