/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import java.util.Optional;
import org.wayline.api.intent.IntentId;
import org.wayline.api.result.Outcome;

/** A healthy path's move to a cheaper one. */
public record Improvement(IntentId id, RatedRoute before, RatedRoute after) {
    /** Moves an SR policy or an LSP in the books, if its algorithm finds a cheaper path and nothing else must move. */
    static Optional<Improvement> make(Ledger ledger, IntentId id) {
        var tracked = ledger.get(id).orElseThrow();
        if (!tracked.isMet() || !(tracked.intent() instanceof PathIntent intent)
                || !(intent.plan(ledger.sceneWithout(id), List::of) instanceof Outcome.Found<Plan> found)) {
            return Optional.empty();
        }
        var present = tracked.placement().orElseThrow();
        var better = found.path().placement();
        var before = present.rated().getFirst();
        var after = better.rated().getFirst();
        if (after.cost() >= before.cost() || better.shortfall().isPresent()) {
            return Optional.empty();
        }
        ledger.put(id, tracked.with(new Standing.Placed(better,
            Optional.of(RatedRoute.compare(intent.request().objective(), before.cost(), after.cost())))));
        return Optional.of(new Improvement(id, before, after));
    }
}
