/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wayline.controller.intent.Effect;
import org.wayline.engine.planning.failure.Failure;

/**
 * A network once the IGP has converged and the intents are repaired.
 *
 * @param failure what failed, if anything
 * @param utilization the worst of any link
 * @param worstLink that link
 * @param overloadedLinks the number of links that are offered more than their capacity
 * @param lost the traffic that has no path
 * @param counts how many intents have each effect
 * @param effects those that are worst off
 * @param links every link's load; not kept for each of many failures
 */
public record Impact(Optional<Failure> failure, double utilization, Optional<String> worstLink, int overloadedLinks,
        Lost lost, Map<Effect.Kind, Long> counts, List<Effect> effects, List<LinkUse> links) {
    /** The traffic of a failed node is lost whatever the design, so it does not rank a failure. */
    static final Comparator<Impact> WORST_FIRST = Comparator
        .<Impact>comparingLong(impact -> impact.lost.kbps() - impact.lost.atFailedNodesKbps())
        .thenComparingLong(impact -> impact.count(Effect.Kind.BROKEN) + impact.count(Effect.Kind.MISSES_BOUND))
        .thenComparingDouble(Impact::utilization).reversed();

    public Impact {
        counts = Map.copyOf(counts);
        effects = List.copyOf(effects);
        links = List.copyOf(links);
    }

    static Impact of(Optional<Failure> failure, Usage usage, List<Effect> effects, long maxIntents) {
        var loads = usage.demands();
        return new Impact(failure, usage.worst(), usage.worstLink(), loads.linksOver(usage.graph(), usage.fixed(), 1),
            new Lost(loads.lostDemands(), loads.lostKbps(), loads.lostAtFailedNodesKbps()),
            effects.stream().collect(Collectors.groupingBy(Effect::kind, Collectors.counting())),
            effects.stream().limit(maxIntents).toList(),
            failure.stream().allMatch(given -> given.kind() == Failure.Kind.SET) ? usage.links() : List.of());
    }

    public long count(Effect.Kind kind) {
        return counts.getOrDefault(kind, 0L);
    }

    /** The demands without a path, their traffic, and the part of it that begins or ends at a failed node. */
    public record Lost(int demands, long kbps, long atFailedNodesKbps) {
    }
}
