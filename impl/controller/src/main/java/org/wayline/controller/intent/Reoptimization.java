/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.wayline.api.intent.IntentId;

/** What one pass over the SR policies and LSPs moved, in order, and how many it looked at. */
public record Reoptimization(int examined, List<Improvement> moves) {
    public Reoptimization {
        moves = List.copyOf(moves);
    }

    /** Each move sees those before it. A preview makes them in the books too, and then takes them back. */
    static Reoptimization run(Ledger ledger, Predicate<IntentId> chosen, boolean preview) {
        var before = new LinkedHashMap<IntentId, Tracked>();
        ledger.bySeniority(ledger.ids()).stream().filter(chosen).forEach(id -> ledger.get(id)
            .filter(held -> held.intent() instanceof PathIntent && held.intent().isDeployed())
            .ifPresent(held -> before.put(id, held)));
        var moves = new ArrayList<Improvement>();
        before.keySet().forEach(id -> Improvement.make(ledger, id).ifPresent(moves::add));
        if (preview) {
            moves.forEach(move -> ledger.put(move.id(), before.get(move.id())));
        }
        return new Reoptimization(before.size(), moves);
    }
}
