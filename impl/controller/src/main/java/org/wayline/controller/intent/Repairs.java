/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.Optional;
import java.util.OptionalLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.InvalidInputException;
import org.wayline.api.intent.IntentId;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;

/** Gives an intent new routes, and enters them in the ledger with all that they displace. */
final class Repairs {
    private static final Logger LOG = LoggerFactory.getLogger(Repairs.class);

    private final Ledger ledger;
    private final Placer placer;

    Repairs(Ledger ledger, Placer placer) {
        this.ledger = ledger;
        this.placer = placer;
    }

    // A fault in one computation must not stop the repair of the other intents.
    @SuppressWarnings("checkstyle:IllegalCatch")
    void repair(Claim claim) {
        Outcome<Plan> outcome;
        try {
            outcome = placer.repair(claim.id(), claim.intent(), claim.routes());
        } catch (InvalidInputException e) {
            // An end that has left the network may come back; one that was never there is a mistake.
            ledger.put(claim.id(), claim.standing(claim.wasValid() && !(claim.intent() instanceof InvalidIntent)
                ? new Standing.Waiting(
                    new Outcome.NoPath<>(Constraint.CONNECTIVITY, OptionalLong.empty(), e.getMessage()))
                : new Standing.Rejected(e.getMessage())));
            return;
        } catch (RuntimeException e) {
            LOG.error("Computing {} failed", claim.id(), e);
            ledger.put(claim.id(), claim.standing(new Standing.Rejected("its computation failed: " + e)));
            return;
        }
        enter(claim, outcome);
    }

    void enter(Claim claim, Outcome<Plan> outcome) {
        switch (outcome) {
            case Outcome.Found<Plan> found -> {
                final var victims = found.path().preempted().stream().map(id ->
                    Claim.of(id, ledger.get(id).orElseThrow()).because("it was pre-empted by " + claim.id())).toList();
                victims.forEach(victim -> ledger.remove(victim.id()));
                for (var move : found.path().moves()) {
                    ledger.put(move.id(), ledger.get(move.id()).orElseThrow()
                        .with(new Standing.Placed(move.placement(), Optional.of("it made room for " + claim.id()))));
                }
                var placement = found.path().placement();
                ledger.put(claim.id(), claim.standing(new Standing.Placed(placement,
                    placement.routes().equals(claim.routes()) ? Optional.empty() : claim.movedBecause())));
                victims.forEach(victim -> console(victim, claim.id()));
            }
            case Outcome.NoPath<Plan> none -> ledger.put(claim.id(), claim.standing(new Standing.Waiting(none,
                claim.before().orElse(null) instanceof Standing.Waiting earlier ? earlier.preemptedBy()
                    : Optional.empty())));
        }
    }

    /** Gives a pre-empted intent another path, or says who took its own. */
    private void console(Claim victim, IntentId winner) {
        repair(victim);
        var after = ledger.get(victim.id()).orElseThrow();
        if (after.standing() instanceof Standing.Waiting waiting) {
            ledger.put(victim.id(), after.with(new Standing.Waiting(waiting.answer(), Optional.of(winner))));
        }
    }
}
