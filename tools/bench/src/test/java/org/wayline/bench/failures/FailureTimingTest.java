/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.failures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.wayline.bench.lsp.GeneratedNetwork;
import org.wayline.bench.rig.RepetitaFiles;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.planning.Loads;
import org.wayline.engine.planning.Matrix;
import org.wayline.engine.planning.failure.Convergence;
import org.wayline.engine.planning.failure.Failure;
import org.wayline.engine.planning.failure.Failures;

class FailureTimingTest {
    private final RepetitaFiles.Instance ring = GeneratedNetwork.of(12);

    @Test
    void reportsEveryCable() {
        assertThat(FailureTiming.report(ring).getFirst()).startsWith("All 18 link failures of ring12, with 132");
    }

    @Test
    void noticesAWrongAnswer() {
        var graph = Graph.of(ring.network());
        var failure = Failures.each(graph, Failure.Kind.LINK).getFirst();
        var intact = Loads.of(graph, Matrix.of(graph, ring.demands()));
        assertThatThrownBy(() ->
            FailureTiming.requireSame(graph, failure, intact, Convergence.of(graph, ring.demands()).after(failure)))
            .hasMessage("repair and recomputation differ when l0 fails");
    }
}
