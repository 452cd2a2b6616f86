/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import java.util.Arrays;
import java.util.Optional;
import org.wayline.api.result.ChainPath;

/**
 * Counts a walk's crossings of the links whose bandwidth has proved scarce. Counting all would leave hardly any two
 * partial walks comparable (decremental state-space relaxation; Righini and Salani, 2008). For one thread.
 *
 * <p>A tally has two numbers for each watched pool: its crossings, and the most that the links crossed allow, negated.
 * So lower is better in every place.
 */
final class Crossings {
    private final ChainScene scene;
    private final long kbps;
    /** The place of each pool in a tally, or -1. */
    private final int[] places;
    private int size;

    Crossings(ChainScene scene, long kbps) {
        this.scene = scene;
        this.kbps = kbps;
        places = new int[scene.graph().linkCount()];
        Arrays.fill(places, -1);
    }

    /** Watches the links that a path overbooks, and tells whether there are any. */
    boolean watchOverbooked(ChainPath path) {
        int before = size;
        ChainPaths.crossings(scene, path).forEach((link, count) -> {
            int pool = scene.reservations().pool(link);
            if (places[pool] < 0 && !scene.reservations().fits(link, count * kbps)) {
                places[pool] = size;
                size += 2;
            }
        });
        return size > before;
    }

    int[] none() {
        var tally = new int[size];
        Arrays.setAll(tally, place -> place % 2 == 0 ? 0 : -Integer.MAX_VALUE);
        return tally;
    }

    /** Returns the tally after one more crossing, or nothing if that does not fit. */
    Optional<int[]> plus(int[] tally, int link) {
        var reservations = scene.reservations();
        int place = places[reservations.pool(link)];
        if (place < 0) {
            return reservations.fits(link, kbps) ? Optional.of(tally) : Optional.empty();
        }
        int allowed = Math.clamp(reservations.freeKbps(link) / kbps, 0, -tally[place + 1]);
        if (tally[place] >= allowed) {
            return Optional.empty();
        }
        var next = tally.clone();
        next[place]++;
        next[place + 1] = -allowed;
        return Optional.of(next);
    }
}
