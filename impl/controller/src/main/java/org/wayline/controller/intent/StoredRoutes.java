/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import java.util.Optional;
import org.wayline.api.intent.Route;

/** What outlives a restart of an intent's placement. */
public record StoredRoutes(long seniority, List<Route> routes) {
    public StoredRoutes {
        routes = List.copyOf(routes);
    }

    /** Returns what to store of an intent, if it has routes. */
    public static Optional<StoredRoutes> of(Tracked tracked) {
        return tracked.placement().map(placement -> new StoredRoutes(tracked.seniority(), placement.routes()));
    }
}
