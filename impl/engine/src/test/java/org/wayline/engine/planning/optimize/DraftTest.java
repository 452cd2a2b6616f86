/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wayline.engine.Fixtures.covers;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

@StatisticsReport(onFailureOnly = true)
class DraftTest {
    @Property(seed = "1", tries = 150)
    void keepsTheLoadsThatARecomputationGives(@ForAll Random random) {
        var given = new Case(random, 4 + random.nextInt(5), 12);
        var problem = new Problem(given.graph, given.fixed, given.demands, Case.goal(4, OptionalInt.empty(), 1_000_000),
            Runnable::run);
        var draft = new Draft(problem, new Footprints(problem), List.of());
        var search = new Search(problem, draft, new SplittableRandom(random.nextLong()));
        int most = 0;
        for (int look = 0; look < 10 && problem.demands.count() > 0; look++) {
            for (int i = 0; i < 30; i++) {
                search.step((30.0 * look + i) / 300);
            }
            var routed = given.under(SegmentLists.write(problem, draft.footprints, given.demands, draft.plan()));
            var loads = given.loads(routed.stream().map(given::kbps).toList());
            for (int link = 0; link < loads.length; link++) {
                assertThat(draft.pressure.kbps(link)).isCloseTo(loads[link], within(1e-9));
            }
            assertThat(draft.pressure.worst()).isCloseTo(given.worst(loads), within(1e-9));
            most = Math.max(most, draft.size());
        }
        covers(Math.min(2, most), 0, 1, 2);
    }
}
