/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.distributed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.engine.distributed.Segments.plan;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("agent")
class DampingTest {
    private static final long SECOND = 1_000_000;

    private final Damping damping = new Damping();

    @Test
    void newEntryWaitsUntilItsPenaltyHasHalvedDownTo200() {
        damping.present(5000, 0);
        assertThat(damping.penalty()).isEqualTo(1000);
        damping.present(5000, SECOND);
        assertThat(damping.penalty()).isEqualTo(500);
        damping.present(5000, 2_300_000);
        assertThat(damping.suppressed()).isTrue();
        damping.present(5000, 2_350_000);
        assertThat(damping.suppressed()).isFalse();
    }

    @Test
    void oneChangeOfBandPassesAndAQuickSecondDoesNot() {
        damping.present(5000, 0);
        damping.present(50_000, 20 * SECOND);
        assertThat(damping.penalty()).isEqualTo(500);
        assertThat(damping.suppressed()).isFalse();
        damping.present(5000, 20 * SECOND + SECOND / 2);
        assertThat(damping.penalty()).isEqualTo(854);
        assertThat(damping.suppressed()).isTrue();
    }

    @Test
    void rippleOnTheEdgeOfABandCostsNothing() {
        damping.present(9900, 0);
        for (int i = 0; i < 20; i++) {
            damping.present(i % 2 == 0 ? 10_800 : 9200, 20 * SECOND + i);
        }
        assertThat(damping.penalty()).isZero();
    }

    @Test
    void theWorstFlappingIsForgivenAfterFourSeconds() {
        for (int i = 0; i < 100; i++) {
            damping.absent(0);
            damping.present(5000, 0);
        }
        damping.present(5000, 4 * SECOND - 10_000);
        assertThat(damping.suppressed()).isTrue();
        damping.present(5000, 4 * SECOND + 10_000);
        assertThat(damping.suppressed()).isFalse();
    }

    @Test
    void flappingSegmentIsLeftForACalmOneUntilItRests() {
        var segments = new Segments().set("a", "z", 2).set("a", "b", 7).set("b", "z", 7);
        Simulator network = segments.converged();
        for (int flap = 0; flap < 20; flap++) {
            segments.set("a", "z", flap % 2 == 0 ? 40 : 2);
            network.run(flap % 2 == 0 ? 1_500_000 : 500_000);
            if (flap > 4) {
                assertThat(network.node("a").best("z")).contains(plan(14, "b", "z"));
            }
        }
        network.converge();
        assertThat(network.node("a").best("z")).contains(plan(2, "z"));
    }
}
