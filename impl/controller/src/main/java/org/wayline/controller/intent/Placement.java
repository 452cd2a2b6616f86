/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import java.util.Optional;
import org.wayline.api.intent.Route;

/**
 * The routes chosen for an intent.
 *
 * @param rated the routes, with their values
 * @param shortfall what part of the intent they leave unmet, if any
 */
public record Placement(List<RatedRoute> rated, Optional<String> shortfall) {
    public Placement {
        rated = List.copyOf(rated);
    }

    static Placement of(RatedRoute route) {
        return new Placement(List.of(route), Optional.empty());
    }

    public List<Route> routes() {
        return rated.stream().map(RatedRoute::route).toList();
    }
}
