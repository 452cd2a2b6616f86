/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain.catalog;

import java.util.Map;
import java.util.Optional;
import org.wayline.engine.Catalog;
import org.wayline.engine.chain.ChainAlgorithm;
import org.wayline.engine.chain.ExactChain;
import org.wayline.engine.chain.GreedyChain;
import org.wayline.engine.chain.cdsp.Cdsp;
import org.wayline.engine.chain.cdsp.DefaultTables;
import org.wayline.engine.graph.Effort;

/** The algorithms for service chains. CDSP belongs to one network's tables, so there is no constant catalog. */
public final class ChainAlgorithms {
    private static final ChainAlgorithm EXACT = new ExactChain(Effort.USUAL_LABELS);
    private static final ChainAlgorithm GREEDY = new GreedyChain();

    private ChainAlgorithms() {
    }

    /** Returns the named algorithm, or {@code exact} if no name is given. An unknown name is invalid input. */
    public static ChainAlgorithm select(Optional<String> name, DefaultTables tables) {
        return new Catalog<>("exact", Map.of("exact", EXACT, "cdsp", new Cdsp(tables, EXACT), "greedy", GREEDY))
            .select(name);
    }
}
