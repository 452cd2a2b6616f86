/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.sr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.LinkTelemetry;

class ThesisComparisonTest {
    @Test
    void theQueueAgreesWithTheTextbook() {
        assertThat(QueueingModel.Queue.at(0.5).ahead()).isCloseTo(1, within(1e-9));
        assertThat(QueueingModel.Queue.at(1).ahead()).isCloseTo(31.5, within(1e-9));
        assertThat(QueueingModel.Queue.at(1).carried()).isCloseTo(64.0 / 65, within(1e-9));
        assertThat(QueueingModel.Queue.at(2).carried()).isCloseTo(1, within(1e-9));
    }

    @Test
    void theBusiestLinkCarriesTheStatedLoad() {
        var model = QueueingModel.of(Topology.fatTree(), 0.5, 1);
        assertThat(model.graph().nodeCount()).isEqualTo(45);
        assertThat(model.loads().telemetry().values().stream()
            .mapToLong(link -> link.value(LinkTelemetry.Quantity.LOAD).orElseThrow()).max()).hasValue(5_000);
    }

    @Test
    void aSeedGivesTheSameRunAndExactIsNeverBeaten() {
        var findings = new Findings(Trial.run(Topology.randomCarrier(7), 90, 7, 10));
        assertThat(findings.target()).endsWith("met for all 10 pairs.");
        assertThat(findings.samples()).allMatch(sample -> sample.meanMs() <= sample.worstMs() + 1e-3);
        assertThat(new Findings(Trial.run(Topology.randomCarrier(7), 90, 7, 10)).csv()).isEqualTo(findings.csv());
    }

    @Test
    void verdictsFollowTheFigures() {
        var tree = Topology.fatTree();
        var millis = List.of(100, 50, 45, 60, 46);
        var findings = new Findings(Stream.of(Contender.values()).map(each -> new Sample(tree, 90, 1, each,
            millis.get(each.ordinal()), millis.get(each.ordinal()), 4, 1, false, each == Contender.WAYPOINTS))
            .toList());
        var lines = findings.claims().lines();
        assertThat(lines.get(1)).contains("-8.22%", "-10.0%", "yes");
        assertThat(lines.get(2)).contains("-53.3%", "-40.0%", "no: smaller");
        assertThat(lines.get(3)).contains("no: fewer");
        assertThat(findings.target()).contains("MISSED");
    }
}
