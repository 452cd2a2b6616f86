/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.Collections;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.wayline.api.network.Link;
import org.wayline.api.request.Constraints;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;

/** The links that affinities, and excluded nodes, links and shared-risk link groups, leave to a path. */
public final class Exclusions {
    private Exclusions() {
    }

    /** Returns the test for the searches of one thread. It judges each link once, and only when asked. */
    public static IntPredicate admitted(Graph graph, Terms terms) {
        if (!terms.has(Constraint.EXCLUSIONS)) {
            return link -> true;
        }
        var verdicts = new byte[graph.linkCount()];
        return link -> {
            if (verdicts[link] == 0) {
                verdicts[link] = (byte) (admit(terms.constraints(), graph.link(link)) ? 1 : -1);
            }
            return verdicts[link] > 0;
        };
    }

    /** Returns the answer for a path that crosses the link, if it must not. */
    public static <T> Optional<Outcome<T>> refusal(Constraints constraints, Link link) {
        return admit(constraints, link) ? Optional.empty()
            : Optional.of(Reasons.noPath(Constraint.EXCLUSIONS, why(constraints, link)));
    }

    private static boolean admit(Constraints constraints, Link link) {
        return constraints.affinities().admit(link.affinity()) && !constraints.excludedLinks().contains(link.id())
            && !constraints.excludedNodes().contains(link.source())
            && !constraints.excludedNodes().contains(link.destination())
            && Collections.disjoint(constraints.excludedSrlgs(), link.srlgs());
    }

    private static String why(Constraints constraints, Link link) {
        var name = "link '" + link.id() + "'";
        return Stream.of(link.source(), link.destination()).filter(constraints.excludedNodes()::contains).findFirst()
            .map(node -> "node '" + node + "' is excluded")
            .or(() -> link.srlgs().stream().filter(constraints.excludedSrlgs()::contains).min(Long::compare)
                .map(srlg -> name + " is in the excluded SRLG " + srlg))
            .orElseGet(() -> constraints.excludedLinks().contains(link.id()) ? name + " is excluded"
                : name + " has the affinity 0x" + Long.toHexString(link.affinity()) + ", which is ruled out");
    }
}
