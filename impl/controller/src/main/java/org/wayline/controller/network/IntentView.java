/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.wayline.api.intent.IntentState;
import org.wayline.api.intent.Route;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.Placement;
import org.wayline.controller.intent.Standing;
import org.wayline.controller.intent.Tracked;

/** An intent as operators see it. */
public record IntentView(Intent intent, Optional<Placement> placement, IntentState state, String reason,
        Instant since) {
    /** Describes an intent. Its time stays that of the previous view unless its state or its routes changed. */
    static IntentView of(Tracked tracked, Optional<IntentView> previous, Instant now) {
        var view = switch (tracked.standing()) {
            case Standing.Waiting waiting -> of(tracked, IntentState.NO_PATH, waiting.answer().reason(), now);
            case Standing.Rejected rejected -> of(tracked, IntentState.FAILED, rejected.reason(), now);
            case Standing.Placed placed -> placed.placement().shortfall()
                .map(shortfall -> of(tracked, IntentState.DEGRADED, shortfall, now))
                .orElseGet(() -> of(tracked, IntentState.PLANNED, placed.movedBecause()
                    .map(cause -> "moved because " + cause).orElse("the network has no devices to install it on"),
                    now));
        };
        return previous.filter(old -> old.state == view.state && old.routes().equals(view.routes()))
            .map(old -> of(tracked, view.state, view.reason, old.since)).orElse(view);
    }

    private static IntentView of(Tracked tracked, IntentState state, String reason, Instant since) {
        return new IntentView(tracked.intent(), tracked.placement(), state, reason, since);
    }

    public List<Route> routes() {
        return placement.map(Placement::routes).orElse(List.of());
    }
}
