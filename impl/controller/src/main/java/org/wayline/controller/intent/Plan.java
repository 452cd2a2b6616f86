/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import org.wayline.api.intent.IntentId;

/**
 * A placement, and what must happen first.
 *
 * @param placement the intent's own routes
 * @param moves the new placements of the intents that make room, in the order in which they move
 */
public record Plan(Placement placement, List<Move> moves) {
    public Plan {
        moves = List.copyOf(moves);
    }

    static Plan of(Placement placement) {
        return new Plan(placement, List.of());
    }

    /** Another intent's new placement. */
    public record Move(IntentId id, Placement placement) {
    }
}
