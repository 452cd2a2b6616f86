/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.Arrays;
import java.util.BitSet;

/** The nodes that a search must remember having passed, each as one bit of a partial path's mask. */
final class LoopWatch {
    private final Graph graph;
    private long[] bits = {};
    private int watched;

    LoopWatch(Graph graph) {
        this.graph = graph;
    }

    boolean isEmpty() {
        return watched == 0;
    }

    /** Returns the node's bit, or 0 if it is not watched. */
    long bit(int node) {
        return watched == 0 ? 0 : bits[node];
    }

    /** Tells whether a path has a loop. Of each run of nodes that it repeats, the first is watched from now on. */
    boolean learnFrom(Route route, Effort effort) {
        var links = route.links().toArray();
        var seen = new BitSet();
        seen.set(graph.source(links[0]));
        boolean loops = false;
        boolean inRun = false;
        for (int link : links) {
            int node = graph.destination(link);
            if (seen.get(node) && !inRun) {
                watch(node, effort);
            }
            inRun = seen.get(node);
            loops |= inRun;
            seen.set(node);
        }
        return loops;
    }

    private void watch(int node, Effort effort) {
        if (watched == Long.SIZE) {
            effort.giveUp();
        } else if (bit(node) == 0) {
            bits = Arrays.copyOf(bits, graph.nodeCount());
            bits[node] = 1L << watched++;
        }
    }
}
