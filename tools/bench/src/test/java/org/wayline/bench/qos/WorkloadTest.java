/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.qos;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class WorkloadTest {
    @Test
    void pairsCrossPodsShareNoEndAndFollowTheSeed() {
        for (long seed = 0; seed < 50; seed++) {
            var pairs = Workload.edgePairs(8, new SplittableRandom(seed));

            assertThat(pairs).isEqualTo(Workload.edgePairs(8, new SplittableRandom(seed)))
                .noneMatch(pair -> pair.getFirst() / 2 == pair.getLast() / 2);
            assertThat(pairs.stream().map(List::getFirst)).doesNotHaveDuplicates();
            assertThat(pairs.stream().map(List::getLast)).doesNotHaveDuplicates();
        }
    }
}
