/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import java.util.Optional;
import org.wayline.api.intent.IntentId;

/**
 * A placement, and what must happen first.
 *
 * @param placement the intent's own routes
 * @param moves the new placements of the intents that make room, in the order in which they move
 * @param preempted the intents of lower priority that lose their routes to it
 * @param proven whether it is known to be optimal; empty if nothing was searched
 */
public record Plan(Placement placement, List<Move> moves, List<IntentId> preempted, Optional<Boolean> proven) {
    public Plan {
        moves = List.copyOf(moves);
        preempted = List.copyOf(preempted);
    }

    public static Plan of(Placement placement) {
        return new Plan(placement, List.of(), List.of(), Optional.empty());
    }

    static Plan of(Placement placement, List<Move> moves, boolean proven) {
        return new Plan(placement, moves, List.of(), Optional.of(proven));
    }

    /** Another intent's new placement. */
    public record Move(IntentId id, Placement placement) {
    }
}
