/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import java.util.Optional;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.Route;

/** An intent on its way into the books, with the routes and the standing that it had. */
record Claim(IntentId id, Intent intent, long seniority, List<Route> routes, Optional<String> movedBecause,
        boolean wasValid, Optional<Standing> before) {
    Claim(IntentId id, Intent intent, long seniority, List<Route> routes, Optional<String> movedBecause,
            boolean wasValid) {
        this(id, intent, seniority, routes, movedBecause, wasValid, Optional.empty());
    }

    static Claim of(IntentId id, Tracked tracked) {
        return new Claim(id, tracked.intent(), tracked.seniority(), tracked.routes(),
            tracked.standing() instanceof Standing.Placed placed ? placed.movedBecause() : Optional.empty(),
            !(tracked.standing() instanceof Standing.Rejected), Optional.of(tracked.standing()));
    }

    Claim because(String reason) {
        return new Claim(id, intent, seniority, routes, Optional.of(reason), wasValid, before);
    }

    Precedence precedence() {
        return Precedence.of(intent, seniority);
    }

    Tracked standing(Standing standing) {
        return new Tracked(intent, seniority, standing);
    }
}
