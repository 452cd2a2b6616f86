/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedSet;
import org.wayline.engine.graph.Graph;

/** The pairs between which LSPs were last created, since the topology changed. Thread-safe. */
final class RecentPairs {
    /** Each pair costs a request one maximum flow. */
    static final int MOST = 32;

    private final SequencedSet<Pair> pairs = new LinkedHashSet<>();

    static RecentPairs of(Graph graph) {
        return graph.routingTable(RecentPairs.class, any -> new RecentPairs());
    }

    synchronized void add(Pair pair) {
        pairs.addLast(pair);
        if (pairs.size() > MOST) {
            pairs.removeFirst();
        }
    }

    synchronized List<Pair> list() {
        return List.copyOf(pairs);
    }
}
