/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.OptionalInt;
import java.util.OptionalLong;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Node;

/**
 * What a plan must honour.
 *
 * @param maxSids the most segments in a list, the last included; a headend's own limit applies as well
 * @param maxPolicies the most demands that leave the IGP's paths
 * @param maxAddedDelayMicros how much a demand's slowest branch may exceed that of its IGP paths
 * @param maxAddedDelayPercent the same as a share of it
 * @param seed the seed of the search
 * @param iterations how long to search, in place of a time; the same seed then gives the same plan
 */
public record Goal(int maxSids, OptionalInt maxPolicies, OptionalLong maxAddedDelayMicros,
        OptionalInt maxAddedDelayPercent, long seed, OptionalLong iterations) {
    public static final int USUAL_SIDS = 5;

    public Goal {
        InvalidInputException.checkRange("max-sids", maxSids, 1, Node.MAX_SIDS);
        maxPolicies.ifPresent(most -> InvalidInputException.checkRange("max-policies", most, 0, Integer.MAX_VALUE));
        maxAddedDelayMicros.ifPresent(most ->
            InvalidInputException.checkRange("max-added-delay-us", most, 0, Long.MAX_VALUE));
        maxAddedDelayPercent.ifPresent(most ->
            InvalidInputException.checkRange("max-added-delay-percent", most, 0, Integer.MAX_VALUE));
        iterations.ifPresent(most -> InvalidInputException.checkRange("max-iterations", most, 1, Long.MAX_VALUE));
    }

    /** Returns the most delay that a detour may have, given that of the IGP's slowest path. */
    public OptionalLong delayBound(long igpMicros) {
        if (maxAddedDelayMicros.isEmpty() && maxAddedDelayPercent.isEmpty()) {
            return OptionalLong.empty();
        }
        long added = Math.min(maxAddedDelayMicros.orElse(Long.MAX_VALUE), Long.MAX_VALUE - igpMicros);
        if (maxAddedDelayPercent.isPresent()) {
            added = Math.min(added, (long) ((double) igpMicros * maxAddedDelayPercent.orElseThrow() / 100));
        }
        return OptionalLong.of(igpMicros + added);
    }
}
