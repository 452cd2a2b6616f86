/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wayline.tests.SystemTest;

/** Who gets the bandwidth when it is short. */
@SystemTest
class PriorityIT extends OnThreeWays {
    @Test
    void aHigherPriorityPreemptsTheLowestThatIsEnough() {
        net.create(Kind.LSP, "bronze", "bandwidth-kbps", TestNetwork.gbps(4), "waypoint", List.of("B"));
        net.create(Kind.LSP, "silver", "bandwidth-kbps", TestNetwork.gbps(4), "waypoint", List.of("B"),
            "setup-priority", 5);
        assertThat(net.create(Kind.LSP, "gold", "bandwidth-kbps", TestNetwork.gbps(6)).text("outcome"))
            .isEqualTo("no-path");

        assertThat(net.compute(Kind.LSP, "bandwidth-kbps", TestNetwork.gbps(6), "setup-priority", 1).texts("preempted"))
            .containsExactly("bronze");
        assertThat(net.intent(Kind.LSP, "bronze").text("state")).isEqualTo("planned");

        assertThat(net.create(Kind.LSP, "gold", "bandwidth-kbps", TestNetwork.gbps(6), "setup-priority", 1)
            .texts("preempted")).containsExactly("bronze");
        assertThat(net.intent(Kind.LSP, "bronze").text("reason")).startsWith("it was pre-empted by LSP 'gold'");
        assertThat(net.reservedGbps()).isEqualTo(Map.of("A-B", 10d, "B-Z", 10d));

        net.delete(Kind.LSP, "gold").output();
        assertThat(net.intent(Kind.LSP, "bronze").hops()).isEqualTo(TestNetwork.BY_B);
    }

    @Test
    void aPreemptedLspTakesAnotherPath() {
        net.create(Kind.LSP, "bronze", "bandwidth-kbps", TestNetwork.gbps(4), "algorithm", "exact");

        assertThat(net.create(Kind.SR, "gold", "bandwidth-kbps", TestNetwork.gbps(8), "setup-priority", 0)
            .texts("preempted")).containsExactly("bronze");
        assertThat(net.intent(Kind.LSP, "bronze").hops()).isEqualTo(TestNetwork.BY_C);
    }

    @Test
    void aShrunkLinkShedsTheLowerPriorityThoughItIsOlder() {
        net.create(Kind.LSP, "bronze", "bandwidth-kbps", TestNetwork.gbps(4), "algorithm", "exact");
        net.create(Kind.LSP, "gold", "bandwidth-kbps", TestNetwork.gbps(4), "algorithm", "exact", "hold-priority", 0);
        net.override("A-B", "reservable-percent", 50);

        TestNetwork.eventually(() -> assertThat(net.intent(Kind.LSP, "bronze").hops()).isEqualTo(TestNetwork.BY_C));
        assertThat(net.intent(Kind.LSP, "gold").hops()).isEqualTo(TestNetwork.BY_B);
        assertThat(net.link("A-B").number("reservable-percent")).isEqualTo(50);
    }

    @Test
    void aHoldBelowTheSetupIsRefused() {
        TestNetwork.assertRefused(net.tryCreate(Kind.LSP, "odd", "setup-priority", 1, "hold-priority", 5),
            "hold-priority", "5");
    }
}
