/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("chain")
class TrialTest {
    @Test
    void theNetworkIsThePapersAndItsWatchBoundsTheCost() {
        var samples = List.of(Sample.draw(1, 6));
        var network = samples.getFirst().scene().graph().network();
        assertThat(network.links()).hasSize(240);
        assertThat(network.instances()).hasSize(60);
        var trials = Contender.all(samples).stream()
            .collect(Collectors.toMap(Contender::name, contender -> Trial.run(samples, contender)));
        assertThat(trials.values())
            .allSatisfy(trial -> assertThat(trial.ratios().getFirst()).isGreaterThanOrEqualTo(1));
        var papers = trials.get(Contender.PAPERS);
        assertThat(papers.quantile(1)).isLessThanOrEqualTo(1.3);
        assertThat(papers.corrected()).isPositive()
            .isCloseTo(1 - trials.get(Contender.UNWATCHED).within(1.3), Offset.offset(1e-9));
        assertThat(trials.get(Contender.TAUGHT).instanceLoad()).isLessThanOrEqualTo(10);
        assertThat(ChainBenchmark.verdicts(trials,
            Map.of(Contender.EXACT, 6.0, Contender.TAUGHT, 3.0, Timing.DIJKSTRA, 1.0)).getLast()).endsWith("MISSED.");
    }
}
