/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.failure;

import java.util.Arrays;
import java.util.List;
import org.wayline.engine.planning.Matrix;
import org.wayline.engine.planning.Spreader;

/**
 * The shortest paths to one destination in the intact network, and the traffic on them. A large network has few
 * sources for each destination, so traffic is kept only for the nodes that have some. Never written once made.
 */
final class Dag {
    final List<Matrix.Offer> offers;
    final long[] distances;
    /** A bit for each node that has traffic, and for each word the number of bits before it. */
    private final long[] loaded;
    private final int[] loadedBefore;
    private final double[] passingKbps;

    /** Keeps what the spreader has just done with these offers. */
    Dag(List<Matrix.Offer> offers, Spreader spreader) {
        this.offers = offers;
        distances = spreader.distances();
        loaded = new long[Math.ceilDiv(distances.length, Long.SIZE)];
        loadedBefore = new int[loaded.length];
        var passing = new double[distances.length];
        int count = 0;
        for (int node = 0; node < distances.length; node++) {
            if (node % Long.SIZE == 0) {
                loadedBefore[node / Long.SIZE] = count;
            }
            if (spreader.passingKbps(node) > 0) {
                loaded[node / Long.SIZE] |= 1L << node;
                passing[count++] = spreader.passingKbps(node);
            }
        }
        passingKbps = Arrays.copyOf(passing, count);
    }

    /** Returns the traffic that starts at a node or crosses it. */
    double passingKbps(int node) {
        long word = loaded[node / Long.SIZE];
        long bit = 1L << node;
        return (word & bit) == 0 ? 0 : passingKbps[loadedBefore[node / Long.SIZE] + Long.bitCount(word & bit - 1)];
    }
}
