/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.Route;
import org.wayline.api.result.Outcome;

/** Marks the intents that stay on routes which are over a bound. A mark comes, and goes, once that has lasted. */
final class Excesses {
    private final Map<IntentId, Excess> excesses = new HashMap<>();

    void mark(Ledger ledger, Instant now) {
        excesses.keySet().retainAll(ledger.ids());
        for (var id : List.copyOf(ledger.ids())) {
            var tracked = ledger.get(id).orElseThrow();
            if (tracked.isMet() && tracked.standing() instanceof Standing.Placed placed) {
                var routes = tracked.routes();
                var over = tracked.intent().verify(ledger.sceneWithoutReservation(id), routes)
                    instanceof Outcome.NoPath<Placement> none ? Optional.of(none.reason()) : Optional.<String>empty();
                var mark = excesses.compute(id, (key, old) -> old != null && old.routes.equals(routes) ? old
                    : new Excess(routes)).note(over, now);
                if (mark.isPresent()) {
                    ledger.put(id, tracked.with(new Standing.Placed(placed.placement(), placed.movedBecause(), mark)));
                }
            }
        }
    }

    private static final class Excess {
        private final List<Route> routes;
        private final Streak change = new Streak();
        private Optional<String> mark = Optional.empty();

        Excess(List<Route> routes) {
            this.routes = routes;
        }

        Optional<String> note(Optional<String> over, Instant now) {
            if (change.note(over.isPresent() != mark.isPresent(), now) || over.isPresent() && mark.isPresent()) {
                mark = over;
                change.end();
            }
            return mark;
        }
    }
}
