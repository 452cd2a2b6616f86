/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.distributed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.engine.distributed.Segments.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.engine.distributed.Message.Advertisement;
import org.wayline.engine.distributed.Message.Reply;

/** Tables 4-3 to 4-6 of the thesis. */
@Tag("agent")
class WorkedExampleTest {
    private static final List<Plan> TABLE_4_4 = List.of(plan(50, "S3"), plan(10, "S4"), plan(90, "S5"),
        plan(100, "S1"));
    private static final Map<Integer, List<Plan>> TABLE_4_5 = Map.of(2, List.of(plan(20, "S3")),
        3, List.of(plan(100, "S2"), plan(110, "S2", "S4"), plan(190, "S2", "S5")));

    private final SrNode s1 = new SrNode("S1", List.of("S2", "S3"), Settings.DEFAULT);
    private long now;

    @Test
    void probesGiveTable43AndTheAdvertisementOfTable44GivesTable45() {
        runThreeSeconds(List.of());
        assertThat(table()).isEqualTo(Map.of(2, List.of(plan(20, "S3")), 3, List.of(plan(100, "S2"))));

        runThreeSeconds(TABLE_4_4);
        assertThat(table()).isEqualTo(TABLE_4_5);
        assertThat(s1.choose("S4", 150_000, 8)).contains(plan(110, "S2", "S4"));
    }

    /** The thesis stops before S3 advertises, whose way to S2 is faster than the direct one. */
    @Test
    void theWholeNetworkGoesOnToFindTheWayThroughS3() {
        Simulator network = new Segments().set("S1", "S2", 100).set("S1", "S3", 20).set("S2", "S3", 50)
            .set("S2", "S4", 10).set("S2", "S5", 90).converged();

        assertThat(network.node("S1").best("S4")).contains(plan(80, "S3", "S2", "S4"));
        assertThat(network.choose("S1", "S4", 150_000, 8)).contains(plan(110, "S2", "S4"));
        assertThat(network.choose("S1", "S4", 100_000, 8)).contains(plan(80, "S3", "S2", "S4"));
        assertThat(network.choose("S1", "S4", 100_000, 2)).contains(plan(110, "S2", "S4"));
        assertThat(network.choose("S1", "S4", 100_000, 1)).isEmpty();
    }

    @Test
    void bandsAreDecadesWithOneBelowAMillisecond() {
        assertThat(LongStream.of(0, 999, 1000, 9999, 10_000, 100_000, 1_000_000)
            .mapToObj(micros -> new Plan(List.of("a"), micros).band())).containsExactly(0, 0, 1, 1, 2, 3, 4);
    }

    /** Returns the table as the thesis prints it: by band, the best plan of each destination, the fastest first. */
    private Map<Integer, List<Plan>> table() {
        return s1.destinations().stream().map(s1::best).flatMap(Optional::stream).sorted(Plan.FASTEST)
            .collect(Collectors.groupingBy(Plan::band));
    }

    private void runThreeSeconds(List<Plan> advertised) {
        for (int i = 0; i < 12; i++) {
            now += 250_000;
            s1.receive("S2", new Reply(now - 200_000), now);
            s1.receive("S3", new Reply(now - 40_000), now);
            s1.receive("S2", new Advertisement(now, advertised), now);
            s1.tick(now);
        }
    }
}
