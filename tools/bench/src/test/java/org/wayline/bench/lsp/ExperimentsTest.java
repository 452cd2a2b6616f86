/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.bench.rig.RepetitaFiles.Instance;

class ExperimentsTest {
    @Test
    void aDemandTooWideForTheEmptyNetworkIsNotOffered() {
        var network = new Network(List.of(Node.of("a"), Node.of("b")),
            List.of(Link.builder("ab", "a", "b").capacityKbps(100).build()));
        var demands = Stream.of(40, 40, 90).map(kbps -> new Demand("d", "a", "b", kbps)).toList();
        var result = MatrixExperiment.run(List.of(new Instance("line", Path.of("line"), network, demands)), List.of(1L),
            1.5, true);
        assertThat(result.samples()).hasSize(3).allSatisfy(sample -> assertThat(sample.share()).isEqualTo(0.5));
        assertThat(result.target(0, 0.9)).endsWith("1.000, MISSED.");
        assertThat(result.target(33, 0.9)).contains("not judged");
    }

    @Test
    void anLspThatHasLeftFreesItsBandwidth() {
        var network = GeneratedNetwork.of(15).network();
        var workload = PairsWorkload.draw(network, 1, true);
        assertThat(workload.play(new Books(network, "cspf"))).isPositive()
            .isLessThan(new PairsWorkload(workload.requests(), Map.of()).play(new Books(network, "cspf")));
    }
}
