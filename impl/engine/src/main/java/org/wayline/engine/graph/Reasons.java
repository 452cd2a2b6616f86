/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.Optional;
import java.util.OptionalLong;
import org.wayline.api.Units;
import org.wayline.api.network.Link;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;

/** The answers without a path that all problems give, so that they read alike. */
public final class Reasons {
    private Reasons() {
    }

    public static <T> Outcome<T> noPath(Constraint binding, long nearest, String reason) {
        return new Outcome.NoPath<>(binding, OptionalLong.of(nearest), reason);
    }

    /** Returns the answer for a request that no change of one constraint alone would satisfy. */
    public static <T> Outcome<T> noPath(Constraint binding, String reason) {
        return new Outcome.NoPath<>(binding, OptionalLong.empty(), reason);
    }

    public static <T> Outcome<T> broken(String reason) {
        return noPath(Constraint.CONNECTIVITY, reason);
    }

    public static <T> Outcome<T> disconnected(String from, String to) {
        return broken("no working links lead from '" + from + "' to '" + to + "'");
    }

    public static <T> Outcome<T> wrongEnd(String reached, String wanted) {
        return broken("the path ends at '" + reached + "', not at '" + wanted + "'");
    }

    /** Returns the answer for a placed path that is over its delay bound. */
    public static <T> Outcome<T> tooSlow(long delayMicros, long boundMicros) {
        return noPath(Constraint.DELAY, delayMicros,
            "the path takes " + Units.delay(delayMicros) + ", over the bound of " + Units.delay(boundMicros));
    }

    /** Returns the answer for a placed path that needs more of a link than is free, and could carry the nearest. */
    public static <T> Outcome<T> tooNarrow(Link link, long freeKbps, long neededKbps, long nearestKbps) {
        return noPath(Constraint.BANDWIDTH, nearestKbps, "link '" + link.id() + "' has " + Units.bandwidth(freeKbps)
            + " free, not the " + Units.bandwidth(neededKbps) + " needed");
    }

    public static <T> Outcome<T> cutShort() {
        return noPath(Constraint.EFFORT, "the search reached its limit of effort before it found a path; "
            + "one may exist, and fewer bounds or waypoints make it easier to find");
    }

    public static String sids(long count) {
        return count == 1 ? "1 SID" : count + " SIDs";
    }

    /** Returns why a packet at a node cannot take a link, or nothing if it can. */
    public static Optional<String> cannotCross(Graph graph, String node, String linkId) {
        var link = graph.network().link(linkId).orElse(null);
        if (link == null) {
            return Optional.of("link '" + linkId + "' is gone");
        }
        if (!link.source().equals(node)) {
            return Optional.of("link '" + linkId + "' starts at '" + link.source() + "', not at '" + node + "'");
        }
        return link.up() ? Optional.empty() : Optional.of("link '" + linkId + "' is down");
    }
}
