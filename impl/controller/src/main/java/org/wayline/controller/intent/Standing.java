/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.Optional;
import org.wayline.api.intent.IntentId;
import org.wayline.api.result.Outcome;

/** Where an intent stands with the reconciler. */
public sealed interface Standing {
    /**
     * It has routes.
     *
     * @param placement the routes
     * @param movedBecause why it left its previous routes, if it had any
     * @param overBound how its measurements exceed a bound, if they have for a while and it stays all the same
     */
    record Placed(Placement placement, Optional<String> movedBecause, Optional<String> overBound) implements Standing {
        Placed(Placement placement, Optional<String> movedBecause) {
            this(placement, movedBecause, Optional.empty());
        }
    }

    /** No path meets it. If it lost its last one to a higher priority, that intent is named. */
    record Waiting(Outcome.NoPath<?> answer, Optional<IntentId> preemptedBy) implements Standing {
        Waiting(Outcome.NoPath<?> answer) {
            this(answer, Optional.empty());
        }

        public String reason() {
            return preemptedBy.map(winner -> "it was pre-empted by " + winner + "; ").orElse("") + answer.reason();
        }
    }

    /** It cannot be computed, for instance because it names an unknown node. */
    record Rejected(String reason) implements Standing {
    }
}
