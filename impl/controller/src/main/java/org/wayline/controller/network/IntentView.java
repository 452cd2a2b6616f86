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

/** An intent as operators see it. One that is being deleted has only a status. */
public record IntentView(Optional<Intent> intent, Optional<Placement> placement, Status status, Instant since) {
    public IntentState state() {
        return status.state();
    }

    public List<Route> routes() {
        return placement.map(Placement::routes).orElse(List.of());
    }

    /** Returns this view with the time of the previous one, unless its state or its routes differ. */
    IntentView following(IntentView previous) {
        return previous.state() == state() && previous.routes().equals(routes())
            ? new IntentView(intent, placement, status, previous.since) : this;
    }
}
