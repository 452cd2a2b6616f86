/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.result.Segment;

class OptimizeBenchmarkTest {
    @Test
    void auditSplitsByLinkAndRefusesABrokenList() {
        var audit = new Audit(new Network(Stream.of("a", "b", "c").map(Node::of).toList(),
            Stream.of("ab", "ab2", "bc").map(id ->
                Link.builder(id, id.substring(0, 1), id.substring(1, 2)).capacityKbps(id.startsWith("a") ? 10 : 100)
                    .build()).toList()));
        var demands = List.of(new Demand("d", "a", "c", 8));
        assertThat(audit.worst(demands, Map.of())).isEqualTo(0.4);
        assertThat(audit.worst(demands, Map.of("d", List.of(new Segment.OverLink("ab2"), new Segment.ToNode("c")))))
            .isEqualTo(0.8);
        assertThatThrownBy(() -> audit.worst(demands, Map.of("d", List.of(new Segment.OverLink("bc")))))
            .hasMessageContaining("'d'");
    }

    @Test
    void reportsEachTargetOnItsOwn() {
        var rivals = Published.ALL.stream().filter(each -> "rf1755".equals(each.name())).findFirst();
        var figures = Figures.parse(new Figures(7482, 1.768, 0.966, 0.9, 721, 3001).line());
        var lines = OptimizeBenchmark.report(List.of(new OptimizeBenchmark.Row("rf1755", figures, rivals)));
        assertThat(String.join("\n", lines))
            .contains("0.967: met", "720: MISSED", "9.6%", "not measured in this run", "3000 ms: MISSED");
    }
}
