/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final int NODES = 7;
    private static final long FAR = 1_000_000;

    @Test
    void nextHopsAgreeWithFloydAndWarshall() {
        var random = new SplittableRandom(5);
        for (int graph = 0; graph < 200; graph++) {
            var distance = new long[NODES][NODES];
            for (int i = 0; i < NODES; i++) {
                Arrays.fill(distance[i], FAR);
                distance[i][i] = 0;
            }
            var trunks = new ArrayList<Trunk>();
            for (int port = 1; port <= 16; port++) {
                int from = random.nextInt(NODES);
                int to = random.nextInt(NODES);
                long metric = random.nextInt(1, 4);
                trunks.add(new Trunk("l" + port, "" + from, port, "" + to, true, OptionalLong.of(metric)));
                distance[from][to] = Math.min(distance[from][to], metric);
            }
            for (int via = 0; via < NODES; via++) {
                for (var row : distance) {
                    for (int to = 0; to < NODES; to++) {
                        row[to] = Math.min(row[to], row[via] + distance[via][to]);
                    }
                }
            }
            var layout = new Layout(Map.of(), trunks, List.of());
            for (var trunk : trunks) {
                for (int to = 0; to < NODES; to++) {
                    assertThat(layout.nextHops(trunk.source(), "" + to).contains(trunk)).isEqualTo(
                        trunk.metric().orElseThrow() + distance[Integer.parseInt(trunk.destination())][to]
                            == distance[Integer.parseInt(trunk.source())][to]);
                }
            }
        }
    }
}
