/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.device.NetworkSource;
import org.wayline.api.device.Observation;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Demand;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Segment;
import org.wayline.controller.intent.Rehearsal;
import org.wayline.controller.intent.SrIntent;
import org.wayline.controller.planning.DemandSource;
import org.wayline.controller.planning.Job;
import org.wayline.controller.planning.PlanningService;
import org.wayline.controller.planning.TrafficPlan;
import org.wayline.engine.planning.optimize.Goal;
import org.wayline.formats.ImportedNetwork;

/** Plans across a restart, and plans for measured traffic. */
class PlanningTest extends OnDatastores {
    private static final Goal GOAL =
        new Goal(2, OptionalInt.empty(), OptionalLong.empty(), OptionalInt.empty(), 1, OptionalLong.of(500));
    private static final List<Segment> FAR = List.of(new Segment.OverLink("far"));
    private static final IntentId BIG = new IntentId(IntentKind.SR_POLICY, "big");
    private static final IntentId SMALL = new IntentId(IntentKind.SR_POLICY, "small");
    private static final SrIntent POLICY = new SrIntent(new SrRequest("a", "b", Objective.IGP, OptionalLong.empty(),
        OptionalInt.empty()), Optional.empty(), OptionalLong.of(7), Optional.empty());

    private final AtomicReference<NetworkSource.Sink> sink = new AtomicReference<>();
    private PlanningService planning;

    @BeforeEach
    void serve() {
        planning = new PlanningService(networks);
    }

    @AfterEach
    void close() {
        planning.close();
    }

    @Test
    void anAppliedPlanOutlivesARestartAndIsUndoneAfterIt() {
        var demands = List.of(new Demand("x", "a", "b", 60), new Demand("y".repeat(300), "a", "b", 60));
        networks.importNetwork("net", () -> new ImportedNetwork(TWO_LINKS, demands, List.of()), false).join();
        var job = optimize(DemandSource.CONFIGURED);
        assertThat(planning.apply("net", job.progress().name()).join()).isOne();
        assertThat(planning.apply("net", job.progress().name()).join()).isOne();

        close();
        stop();
        open();
        serve();
        assertThat(books().ids()).singleElement().satisfies(id -> assertThat(segments(id)).isEqualTo(FAR));
        assertThat(plan(optimize(DemandSource.CONFIGURED)).worstBefore()).isEqualTo(0.6);
        assertThat(planning.undo("net").join()).isOne();
        assertThat(store.configuration("net").orElseThrow().intents()).isEmpty();
        assertThat(store.placements("net")).isEmpty();
    }

    @Test
    void aPlanForMeasuredTrafficSteersTheOperatorsPolicyAndUndoFreesIt() {
        goLive();
        // Of the 110 on the near link, 30 are no intent's, so it is best that the big one leaves.
        measure(50, 30, 110, 0);
        var job = optimize(DemandSource.MEASURED);
        assertThat(plan(job).worstBefore()).isEqualTo(1.1);
        assertThat(plan(job).worstAfter()).isEqualTo(0.6);
        assertThat(plan(job).warnings()).singleElement().asString().contains("no intent");

        planning.apply("net", job.progress().name()).join();
        assertThat(segments(BIG)).isEqualTo(FAR);
        assertThat(planning.undo("net").join()).isOne();
        assertThat(store.configuration("net").orElseThrow().intents()).isEqualTo(Map.of(BIG, POLICY, SMALL, POLICY));
        assertThat(segments(BIG)).isNotEqualTo(FAR);
    }

    @Test
    void aPlanIsRefusedOnceTheMeasuredTrafficMakesItHarmful() {
        goLive();
        measure(50, 30, 110, 0);
        var name = optimize(DemandSource.MEASURED).progress().name();
        measure(50, 30, 80, 90);
        assertThatThrownBy(planning.apply("net", name)::join).hasMessageContaining("the traffic has changed");
        assertThat(segments(BIG)).isNotEqualTo(FAR);
    }

    private void goLive() {
        networks.pluginsChanged(List.of(given -> {
            sink.set(given);
            return () -> sink.set(null);
        }));
        measure(0, 0, 0, 0);
        List.of(BIG, SMALL).forEach(id -> networks.create("net", id, POLICY, PLAIN).join());
    }

    private void measure(long big, long small, long near, long far) {
        var observation = new Observation("test", TWO_LINKS, Map.of("near", load(near), "far", load(far)), List.of(),
            Map.of(new Aggregate(BIG, Optional.empty()), big, new Aggregate(SMALL, Optional.empty()), small),
            Optional.empty(), List.of());
        sink.get().report("net", observation);
        await().ignoreExceptions().until(() -> networks.survey("net").join().observed(),
            Optional.of(observation)::equals);
    }

    private static LinkTelemetry load(long kbps) {
        return new LinkTelemetry(
            Map.of(LinkTelemetry.Quantity.LOAD, new LinkTelemetry.Reading(kbps, "test", Instant.EPOCH, false)));
    }

    private Job<TrafficPlan> optimize(DemandSource source) {
        return planning.optimize("net", source, GOAL, Optional.empty(), Optional.empty()).finished().join();
    }

    private static TrafficPlan plan(Job<TrafficPlan> job) {
        return job.result(job.progress()).orElseThrow();
    }

    private Rehearsal books() {
        return networks.survey("net").join().books();
    }

    private List<Segment> segments(IntentId id) {
        return books().get(id).orElseThrow().routes().getFirst().segments();
    }
}
