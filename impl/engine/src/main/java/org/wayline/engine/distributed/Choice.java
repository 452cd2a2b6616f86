/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.distributed;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The headend's choice (Lai 2022, section 4.3.5): the plan closest below the delay target, which leaves the faster
 * ones to traffic that needs them. It takes time linear in the number of offers.
 *
 * <p>The thesis's table holds one plan for a destination, so the alternatives are those that the neighbours advertise.
 * Within a band it prefers a low penalty: we put plans at or below the reuse threshold first. When no plan meets the
 * target, it allows the fastest or a refusal: we return the fastest, and the caller sees its delay.
 *
 * <p>Bands are too wide to damp a choice between close plans. So a list in use is left only if it fails the target,
 * or for one that is closer by a tenth of the target and a twentieth clear of it.
 */
public final class Choice {
    private static final Comparator<Offer> CLOSEST = Comparator.<Offer>comparingInt(offer -> -offer.plan().band())
        .thenComparing(offer -> offer.penalty() > Damping.REUSE)
        .thenComparingLong(offer -> -offer.plan().delayMicros()).thenComparing(Offer::plan, Plan.FASTEST);

    private Choice() {
    }

    /**
     * Picks one of a destination's offers.
     *
     * @param inUse the waypoints that the traffic follows now, or an empty list
     */
    public static Optional<Plan> among(List<Offer> offers, long targetMicros, int sidLimit, List<String> inUse) {
        List<Offer> usable = offers.stream()
            .filter(offer -> !offer.suppressed() && offer.plan().length() <= sidLimit).toList();
        Optional<Plan> current = usable.stream().map(Offer::plan).filter(plan -> plan.waypoints().equals(inUse))
            .findAny();
        if (current.isPresent() && current.orElseThrow().delayMicros() <= targetMicros) {
            return closestBelow(usable, targetMicros - targetMicros / 20)
                .filter(plan -> plan.delayMicros() - current.orElseThrow().delayMicros() > targetMicros / 10)
                .or(() -> current);
        }
        return closestBelow(usable, targetMicros).or(() -> usable.stream().map(Offer::plan).min(Plan.FASTEST)
            .map(fastest -> current.filter(plan -> plan.delayMicros() * 0.9 <= fastest.delayMicros()).orElse(fastest)));
    }

    private static Optional<Plan> closestBelow(List<Offer> offers, long boundMicros) {
        return offers.stream().filter(offer -> offer.plan().delayMicros() <= boundMicros).min(CLOSEST).map(Offer::plan);
    }
}
