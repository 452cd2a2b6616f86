/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.distributed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.engine.distributed.Segments.plan;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("agent")
class ChoiceTest {
    private static final List<Offer> OFFERS = List.of(new Offer(plan(20, "a", "z"), 0, false),
        new Offer(plan(21, "b", "z"), 0, false), new Offer(plan(40, "c", "z"), 0, false),
        new Offer(plan(45, "d", "z"), 500, false), new Offer(plan(48, "e", "z"), 900, true));

    @Test
    void takesTheCalmPlanClosestBelowTheTargetOrElseTheFastest() {
        assertThat(via(50, "")).isEqualTo("c");
        assertThat(via(40, "")).isEqualTo("c");
        assertThat(via(39, "")).isEqualTo("b");
        assertThat(via(5, "")).isEqualTo("a");
    }

    @Test
    void leavesAListInUseOnlyForGoodReason() {
        assertThat(via(30, "a")).as("hardly closer").isEqualTo("a");
        assertThat(via(41, "a")).as("too near the target").isEqualTo("a");
        assertThat(via(50, "a")).as("much closer").isEqualTo("c");
        assertThat(via(39, "c")).as("over the target").isEqualTo("b");
        assertThat(via(50, "e")).as("suppressed").isEqualTo("c");
        assertThat(via(5, "b")).as("hardly faster").isEqualTo("b");
        assertThat(via(5, "c")).as("much faster").isEqualTo("a");
    }

    private static String via(long targetMillis, String inUse) {
        return Choice.among(OFFERS, targetMillis * 1000, 8, List.of(inUse, "z")).orElseThrow().waypoints().getFirst();
    }
}
