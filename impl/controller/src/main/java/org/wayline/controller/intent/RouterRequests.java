/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.PathRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.PathPair;
import org.wayline.api.result.SrPath;

/** Answers the paths that routers ask for, and books each until its router reports it. */
public final class RouterRequests {
    private final Ledger ledger;
    private final RouterBooks routers;

    RouterRequests(Ledger ledger, RouterBooks routers) {
        this.ledger = ledger;
        this.routers = routers;
    }

    /** Answers a router's request. Unless the name is that of an LSP in the books, the path is booked under it. */
    public Outcome<SrPath> answer(String name, PathRequest request) {
        var id = new IntentId(IntentKind.ROUTER_LSP, name);
        var outcome = PathIntent.of(request).plan(ledger.sceneWithout(id), List::of)
            .map(plan -> plan.placement().rated().getFirst())
            .map(rated -> new SrPath(rated.route().segments(), rated.cost(), rated.delayMicros()));
        if (outcome instanceof Outcome.Found<SrPath> found) {
            routers.promise(name, request, found.path());
        }
        return outcome;
    }

    /** Answers a router's request for two disjoint paths, and books them as {@link #answer} does. */
    public Outcome<PathPair> answerPair(String firstName, PathRequest first, String secondName,
            PathRequest second, Disjointness disjointness) {
        var outcome = ledger.without(ledger.sceneWithout(new IntentId(IntentKind.ROUTER_LSP, firstName)),
            new IntentId(IntentKind.ROUTER_LSP, secondName)).pair(first, second, disjointness);
        if (outcome instanceof Outcome.Found<PathPair> found) {
            routers.promise(firstName, first, found.path().first());
            routers.promise(secondName, second, found.path().second());
        }
        return outcome;
    }
}
