/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import java.util.Optional;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.Route;

/**
 * An intent in the reconciler's books.
 *
 * @param intent what was asked for
 * @param seniority lower for earlier intents, which are served first
 * @param standing whether it has routes
 */
public record Tracked(Intent intent, long seniority, Standing standing) {
    public Optional<Placement> placement() {
        return standing instanceof Standing.Placed placed ? Optional.of(placed.placement()) : Optional.empty();
    }

    public List<Route> routes() {
        return placement().map(Placement::routes).orElse(List.of());
    }

    /** Returns what the devices are to do for it, if anything. */
    public Optional<Deployment> deployment(IntentId id, Scene scene) {
        return intent.isDeployed() && (placement().isPresent() || intent.blocksWithoutPath())
            ? Optional.of(intent.deployment(id, routes(), scene)) : Optional.empty();
    }

    /** Returns whether it has routes for all that it asks. */
    boolean isMet() {
        return placement().filter(placement -> placement.shortfall().isEmpty()).isPresent();
    }

    Precedence precedence() {
        return Precedence.of(intent, seniority);
    }

    Tracked with(Standing changed) {
        return new Tracked(intent, seniority, changed);
    }
}
