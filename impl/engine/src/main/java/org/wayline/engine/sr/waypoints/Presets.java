/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr.waypoints;

import java.util.List;
import org.wayline.engine.sr.SrAlgorithm;

/** The two algorithms of this package, with their default settings. */
public final class Presets {
    private Presets() {
    }

    /** Returns the thesis's algorithm, with its parameters for carrier networks. */
    public static SrAlgorithm blended() {
        return new WaypointSr(Weighting.BLENDED, new Settings(0.85, 20, 3, List.of()));
    }

    /** Returns the thesis's control: the same Bellman-Ford on bandwidth alone, over all nodes and paths. */
    public static SrAlgorithm byBandwidth() {
        return new WaypointSr(Weighting.BANDWIDTH, new Settings(1, WaypointSr.NO_THRESHOLD, 3, List.of()));
    }
}
