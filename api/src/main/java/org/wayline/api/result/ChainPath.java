/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.result;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;

/**
 * The way of a service chain.
 *
 * @param forward from the source to the destination
 * @param back from the destination through the same instances in reverse, if that was asked for
 * @param proven false if a better one may exist: the search was cut short, or does not look for the optimum
 */
public record ChainPath(Walk forward, Optional<Walk> back, boolean proven) {
    public ChainPath {
        requireNonNull(forward);
        requireNonNull(back);
    }

    /**
     * One direction of a chain.
     *
     * @param legs one to each instance, and a last one to the end
     * @param cost the value of the objective
     * @param delayMicros the delay of its links and its instances
     */
    public record Walk(List<Leg> legs, long cost, long delayMicros) {
        public Walk {
            legs = List.copyOf(legs);
        }

        /** Returns the links in order. One that is crossed twice stands twice. */
        public List<String> links() {
            return legs.stream().flatMap(leg -> leg.links().stream()).toList();
        }

        public List<String> instances() {
            return legs.stream().flatMap(leg -> leg.instance().stream()).toList();
        }
    }

    /** The links to the next instance, or to the end. There are none if both are at one node. */
    public record Leg(List<String> links, Optional<String> instance) {
        public Leg {
            links = List.copyOf(links);
            requireNonNull(instance);
        }
    }
}
