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
import org.wayline.engine.distributed.Message.Advertisement;
import org.wayline.engine.distributed.Message.Probe;
import org.wayline.engine.distributed.Message.Reply;

@Tag("agent")
class FailureTest {
    private final SrNode node = new SrNode("a", List.of("b"), Settings.DEFAULT.withLengthLimit(4));

    @Test
    void deadNeighbourIsDroppedForTheNextBestWay() {
        var segments = new Segments().set("a", "b", 1).set("b", "z", 1).set("a", "c", 3).set("c", "z", 3);
        Simulator network = segments.converged();
        assertThat(network.node("a").best("z")).contains(plan(2, "b", "z"));

        segments.set("a", "b", -1).set("b", "z", -1);
        network.run(3_500_000);
        assertThat(network.node("a").neighbourDelaysMicros()).containsOnlyKeys("c");
        assertThat(network.node("a").best("z")).contains(plan(6, "c", "z"));
    }

    @Test
    void lostDestinationBehindACycleIsNotCountedToInfinity() {
        var segments = new Segments().set("a", "b", 1).set("b", "c", 1).set("c", "a", 1).set("c", "z", 1);
        Simulator network = segments.converged();
        segments.set("c", "z", -1);
        for (int step = 0; step < 45; step++) {
            network.run(100_000);
            assertThat(network.node("a").offers("z")).allMatch(offer -> offer.plan().delayMicros() <= 3000);
        }
        assertThat(List.of("a", "b", "c")).allMatch(name -> network.node(name).offers("z").isEmpty());
    }

    @Test
    void refusesLoopsOverlongListsAndStrangers() {
        hear(0, new Advertisement(1, List.of(plan(1, "a", "p"), plan(1, "b", "q"), plan(1, "r", "x", "r"),
            plan(1, "x", "y", "z", "s"), plan(1, "x", "y", "t"))));
        assertThat(node.destinations()).containsExactly("b", "t");
        assertThat(node.receive("stranger", new Probe(1), 0)).isEmpty();
    }

    @Test
    void lateAdvertisementCannotUndoAWithdrawalButARestartedNeighbourIsHeard() {
        var old = new Advertisement(1, List.of(plan(1, "z")));
        hear(0, old);
        hear(1, new Advertisement(2, List.of()));
        hear(2, old);
        assertThat(node.destinations()).containsExactly("b");
        node.restarted("b");
        hear(3, old);
        assertThat(node.destinations()).containsExactly("b", "z");
    }

    @Test
    void plansOfALostPartStayUntilTheyAge() {
        List<Plan> plans = List.of(plan(1, "x"), plan(1, "y"), plan(1, "z"));
        hear(0, new Advertisement(1, plans));
        Advertisement middle = new Advertisement(2, plans).split(plan -> 1, 1).get(1);
        hear(4_900_000, middle);
        assertThat(node.destinations()).containsExactly("b", "x", "y", "z");
        hear(5_100_000, middle);
        assertThat(node.destinations()).containsExactly("b", "y");
    }

    private void hear(long now, Advertisement advertisement) {
        node.receive("b", new Reply(now - 2000), now);
        node.receive("b", advertisement, now);
        node.tick(now);
    }
}
