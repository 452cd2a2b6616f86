/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.wayline.engine.graph.NodeHeap;

/** The demands that load the network, numbered from the largest down. */
final class Demands {
    /** Each demand's place in the input. */
    final int[] places;
    final int[] sources;
    final int[] targets;
    final long[] kbps;
    /** The demands from each node, and those to it. */
    final int[][] from;
    final int[][] to;

    /** Takes the index of each input demand's ends, and a test of whether it counts. */
    Demands(int nodes, int[] allSources, int[] allTargets, long[] allKbps, IntPredicate counts) {
        var largestFirst = new NodeHeap();
        int count = 0;
        for (int place = 0; place < allKbps.length; place++) {
            if (counts.test(place)) {
                largestFirst.add(-allKbps[place], place);
                count++;
            }
        }
        places = new int[count];
        sources = new int[count];
        targets = new int[count];
        kbps = new long[count];
        for (int demand = 0; demand < count; demand++) {
            int place = largestFirst.poll();
            places[demand] = place;
            sources[demand] = allSources[place];
            targets[demand] = allTargets[place];
            kbps[demand] = allKbps[place];
        }
        from = groupBy(nodes, sources);
        to = groupBy(nodes, targets);
    }

    int count() {
        return places.length;
    }

    /** Pours all that goes to one node. */
    void pour(int target, Spill spill) {
        for (int demand : to[target]) {
            spill.pour(sources[demand], kbps[demand]);
        }
    }

    private static int[][] groupBy(int nodes, int[] ends) {
        var counts = new int[nodes];
        for (int end : ends) {
            counts[end]++;
        }
        var groups = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int demand = ends.length - 1; demand >= 0; demand--) {
            groups[ends[demand]][--counts[ends[demand]]] = demand;
        }
        return groups;
    }
}
