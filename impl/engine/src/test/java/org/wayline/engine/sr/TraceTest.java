/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Graph;

class TraceTest {
    private static final Graph DIAMOND = Graph.of(new Network(Stream.of("a", "b", "c", "d").map(Node::of).toList(),
        List.of(link("a", "b", 1), link("a", "c", 5), link("b", "d", 1), link("c", "d", 1), link("d", "a", 2))));

    @Test
    void everyBranchShowsWithItsShareAndItsSegment() {
        var segments = List.<Segment>of(new Segment.ToNode("d"), new Segment.OverLink("da"));
        assertThat(Trace.of(DIAMOND, "a", segments)).isInstanceOfSatisfying(Outcome.Found.class, found -> {
            var trace = (Trace) found.path();
            assertThat(trace.path()).isEqualTo(new SrPath(segments, 3, 8));
            assertThat(trace.branches()).containsExactlyInAnyOrder(new Trace.Branch("ab", 0, 500_000),
                new Trace.Branch("ac", 0, 500_000), new Trace.Branch("bd", 0, 500_000),
                new Trace.Branch("cd", 0, 500_000), new Trace.Branch("da", 1, 1_000_000));
        });
    }

    @Test
    void aLinkThatBeginsElsewhereBreaksTheListAndAnUnknownOneIsAnError() {
        for (var link : List.of("bd", "da")) {
            assertThat(Trace.of(DIAMOND, "a", List.of(new Segment.OverLink(link)))).isInstanceOf(Outcome.NoPath.class);
        }
        assertThatThrownBy(() -> Trace.of(DIAMOND, "a", List.of(new Segment.OverLink("zz"))))
            .hasMessageContaining("segment: there is no link 'zz'");
    }

    private static Link link(String from, String to, long micros) {
        return Link.builder(from + to, from, to).delayMicros(micros).build();
    }
}
