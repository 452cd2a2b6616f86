/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.sr;

import java.util.Locale;

/** The ways to route that are compared. */
enum Contender {
    SHORTEST, BANDWIDTH, WAYPOINTS, DISTRIBUTED, EXACT;

    String words() {
        return name().toLowerCase(Locale.ROOT);
    }
}
