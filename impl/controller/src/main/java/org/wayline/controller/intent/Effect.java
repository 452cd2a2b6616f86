/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.Optional;
import java.util.Set;
import org.wayline.api.intent.IntentId;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;

/** What a failure or a change does to one intent. */
public record Effect(IntentId id, Kind kind, String reason) {
    private static final Set<Constraint> BOUNDS =
        Set.of(Constraint.DELAY, Constraint.LOSS, Constraint.HOPS, Constraint.IGP_COST, Constraint.TE_COST);

    /** Worst first. */
    public enum Kind {
        BROKEN, MISSES_BOUND, MOVED
    }

    /** Compares an intent in two rehearsals. One that had no path has nothing to lose. */
    static Optional<Effect> of(IntentId id, Rehearsal earlier, Rehearsal later) {
        var before = earlier.get(id).flatMap(Tracked::placement);
        if (before.isEmpty()) {
            return Optional.empty();
        }
        return later.get(id).flatMap(after -> switch (after.standing()) {
            case Standing.Rejected rejected -> Optional.of(new Effect(id, Kind.BROKEN, rejected.reason()));
            case Standing.Waiting waiting -> Optional.of(new Effect(id,
                BOUNDS.contains(waiting.answer().binding()) ? Kind.MISSES_BOUND : Kind.BROKEN, waiting.reason()));
            case Standing.Placed placed -> stranded(id, after, later).filter(any ->
                    stranded(id, earlier.get(id).orElseThrow(), earlier).isEmpty())
                .or(() -> shortOf(id, after.intent(), before.orElseThrow(), placed.placement()))
                .or(() -> moved(id, before.orElseThrow(), placed, earlier.links(id).equals(later.links(id))));
        });
    }

    /** An LSP that Wayline may not or cannot move keeps its place in the books, whatever has become of its path. */
    private static Optional<Effect> stranded(IntentId id, Tracked tracked, Rehearsal in) {
        return tracked.intent() instanceof RouterIntent owned
            && tracked.routes().getFirst().segments().equals(owned.lsp().path())
            && owned.reported(in.scene()) instanceof Outcome.NoPath<Placement> none
            ? Optional.of(new Effect(id, Kind.BROKEN, none.reason() + "; only its router can repair it"))
            : Optional.empty();
    }

    private static Optional<Effect> shortOf(IntentId id, Intent intent, Placement before, Placement after) {
        // Off its preferred list, a policy still meets its request.
        var kind = intent instanceof SrIntent sr && sr.prefers() ? Kind.MOVED : Kind.MISSES_BOUND;
        return after.shortfall().filter(any -> before.shortfall().isEmpty()).map(why -> new Effect(id, kind, why));
    }

    private static Optional<Effect> moved(IntentId id, Placement before, Standing.Placed after, boolean sameLinks) {
        if (!before.routes().equals(after.placement().routes())) {
            return Optional.of(new Effect(id, Kind.MOVED, after.movedBecause().orElse("it takes another path")));
        }
        return sameLinks ? Optional.empty()
            : Optional.of(new Effect(id, Kind.MOVED, "its segments stay, and the IGP takes them over other links"));
    }
}
