/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr.catalog;

import java.util.Map;
import java.util.Optional;
import org.wayline.engine.Catalog;
import org.wayline.engine.sr.SrAlgorithm;
import org.wayline.engine.sr.waypoints.Presets;

/** The SR algorithms that an operator can choose. */
public final class SrAlgorithms {
    public static final Catalog<SrAlgorithm> CATALOG = new Catalog<>("exact",
        Map.of("exact", SrAlgorithm.exact(), "waypoints", Presets.blended(), "bandwidth", Presets.byBandwidth()));

    private SrAlgorithms() {
    }

    /** Returns the algorithm that an operator chose, as a name or as {@code name:settings}. */
    public static SrAlgorithm select(Optional<String> choice) {
        var parts = choice.orElse("").split(":", 2);
        return parts.length == 1 ? CATALOG.select(choice) : CATALOG.select(Optional.of(parts[0])).with(parts[1]);
    }
}
