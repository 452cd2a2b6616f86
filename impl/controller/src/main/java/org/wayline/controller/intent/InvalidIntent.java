/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.Route;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.engine.lsp.PlacedLsp;

/** A configured entry that makes no sense. The datastore has accepted it, so all that is left is to say why. */
public record InvalidIntent(String reason) implements Intent {
    @Override
    public Outcome<Plan> plan(Scene scene, Supplier<List<PlacedLsp>> others) {
        throw new InvalidInputException(reason);
    }

    @Override
    public Outcome<Placement> verify(Scene scene, List<Route> routes) {
        return new Outcome.NoPath<>(Constraint.CONNECTIVITY, OptionalLong.empty(), reason);
    }

    @Override
    public Deployment deployment(IntentId id, List<Route> routes, Scene scene) {
        throw new IllegalStateException(id + " is invalid, and so has no routes");
    }
}
