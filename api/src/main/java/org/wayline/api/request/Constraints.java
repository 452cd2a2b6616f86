/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.request;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;

/**
 * What a path must meet besides its delay bound and its bandwidth. In a segment list, each holds on every ECMP branch.
 * Make one with {@link #builder}.
 *
 * @param affinities the administrative groups of its links
 * @param excludedNodes nodes that it must not touch; one that the network lacks excludes nothing
 * @param excludedLinks links that it must not cross
 * @param excludedSrlgs shared-risk link groups that none of its links may be in
 * @param waypoints nodes that it must pass, in this order
 * @param maxLossPpm a bound on its loss
 * @param maxHops a bound on the number of its links
 * @param maxIgpCost a bound on the sum of its IGP metrics
 * @param maxTeCost a bound on the sum of its TE metrics
 * @param priorities who gives way when bandwidth is short
 * @param group the group whose other path it must stay apart from
 * @param standby how a second path, booked and kept ready, must stay apart from it
 */
public record Constraints(Affinities affinities, Set<String> excludedNodes, Set<String> excludedLinks,
        Set<Long> excludedSrlgs, List<String> waypoints, OptionalLong maxLossPpm, OptionalLong maxHops,
        OptionalLong maxIgpCost, OptionalLong maxTeCost, Priorities priorities, Optional<DisjointGroup> group,
        Optional<Disjointness> standby) {
    public static final int MAX_WAYPOINTS = 16;
    public static final Constraints NONE = builder().build();

    public Constraints {
        requireNonNull(affinities);
        excludedNodes = Set.copyOf(excludedNodes);
        excludedLinks = Set.copyOf(excludedLinks);
        excludedSrlgs = Set.copyOf(excludedSrlgs);
        waypoints = List.copyOf(waypoints);
        InvalidInputException.checkRange("the number of waypoints", waypoints.size(), 0, MAX_WAYPOINTS);
        maxLossPpm.ifPresent(ppm -> InvalidInputException.checkRange("max-loss-ppm", ppm, 0, Link.TOTAL_LOSS_PPM));
        maxHops.ifPresent(hops -> InvalidInputException.checkRange("max-hops", hops, 1, Link.MAX_METRIC));
        maxIgpCost.ifPresent(cost -> InvalidInputException.checkRange("max-igp-cost", cost, 0, Link.MAX_METRIC));
        maxTeCost.ifPresent(cost -> InvalidInputException.checkRange("max-te-cost", cost, 0, Link.MAX_METRIC));
        requireNonNull(priorities);
        if (group.isPresent() && standby.isPresent()) {
            throw new InvalidInputException("standby: a path in a disjoint-group cannot have one as well");
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return builder().affinities(affinities).excludedNodes(excludedNodes).excludedLinks(excludedLinks)
            .excludedSrlgs(excludedSrlgs).waypoints(waypoints).maxLossPpm(maxLossPpm).maxHops(maxHops)
            .maxIgpCost(maxIgpCost).maxTeCost(maxTeCost).priorities(priorities).group(group).standby(standby);
    }

    /** Collects constraints, starting from none. */
    public static final class Builder {
        private Affinities affinities = Affinities.NONE;
        private Set<String> excludedNodes = Set.of();
        private Set<String> excludedLinks = Set.of();
        private Set<Long> excludedSrlgs = Set.of();
        private List<String> waypoints = List.of();
        private OptionalLong maxLossPpm = OptionalLong.empty();
        private OptionalLong maxHops = OptionalLong.empty();
        private OptionalLong maxIgpCost = OptionalLong.empty();
        private OptionalLong maxTeCost = OptionalLong.empty();
        private Priorities priorities = Priorities.USUAL;
        private Optional<DisjointGroup> group = Optional.empty();
        private Optional<Disjointness> standby = Optional.empty();

        private Builder() {
        }

        public Builder affinities(Affinities value) {
            affinities = value;
            return this;
        }

        public Builder excludedNodes(Collection<String> value) {
            excludedNodes = Set.copyOf(value);
            return this;
        }

        public Builder excludedLinks(Collection<String> value) {
            excludedLinks = Set.copyOf(value);
            return this;
        }

        public Builder excludedSrlgs(Collection<Long> value) {
            excludedSrlgs = Set.copyOf(value);
            return this;
        }

        public Builder waypoints(List<String> value) {
            waypoints = List.copyOf(value);
            return this;
        }

        public Builder maxLossPpm(OptionalLong value) {
            maxLossPpm = value;
            return this;
        }

        public Builder maxHops(OptionalLong value) {
            maxHops = value;
            return this;
        }

        public Builder maxIgpCost(OptionalLong value) {
            maxIgpCost = value;
            return this;
        }

        public Builder maxTeCost(OptionalLong value) {
            maxTeCost = value;
            return this;
        }

        public Builder priorities(Priorities value) {
            priorities = value;
            return this;
        }

        public Builder group(Optional<DisjointGroup> value) {
            group = value;
            return this;
        }

        public Builder standby(Optional<Disjointness> value) {
            standby = value;
            return this;
        }

        public Constraints build() {
            return new Constraints(affinities, excludedNodes, excludedLinks, excludedSrlgs, waypoints, maxLossPpm,
                maxHops, maxIgpCost, maxTeCost, priorities, group, standby);
        }
    }
}
