/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.Optional;
import org.wayline.api.intent.IntentState;
import org.wayline.controller.intent.RouterIntent;
import org.wayline.controller.intent.Standing;
import org.wayline.controller.intent.Tracked;

/** A state, and the reason for it in words. */
public record Status(IntentState state, String reason) {
    static final Status DELETING =
        new Status(IntentState.DELETING, "the devices have not confirmed the removal; delete it again to forget it");
    private static final Status PLANNED =
        new Status(IntentState.PLANNED, "the network has no devices to install it on");

    /** Joins the reconciler's word on an intent with that of its devices, if it has any. */
    static Status of(Tracked tracked, Optional<Status> devices) {
        var undeployed = tracked.intent() instanceof RouterIntent owned
            ? new Status(owned.lsp().state(), owned.lsp().reason()) : PLANNED;
        // Without routes, only an intent that blocks its traffic has devices.
        var blocked = devices.map(status -> "; " + status.reason()).orElse("");
        return switch (tracked.standing()) {
            case Standing.Waiting waiting -> new Status(IntentState.NO_PATH, waiting.reason() + blocked);
            case Standing.Rejected rejected -> new Status(IntentState.FAILED, rejected.reason() + blocked);
            case Standing.Placed placed -> devices.orElse(undeployed).of(placed);
        };
    }

    private Status of(Standing.Placed placed) {
        var shortfall = placed.placement().shortfall().or(placed::overBound);
        if (shortfall.isPresent() && (state == IntentState.PLANNED || state == IntentState.UP)) {
            return new Status(IntentState.DEGRADED, shortfall.orElseThrow());
        }
        return placed.movedBecause().map(cause -> new Status(state,
            (state == IntentState.PLANNED ? "" : reason + "; ") + "moved because " + cause)).orElse(this);
    }
}
