/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.FailureKind;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.SimulateFailuresInput;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.SimulateFailuresOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.SimulateFailuresOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.impact.AffectedIntent;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.impact.AffectedIntentBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.impact.LinkLoadBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.simulate.failures.input.Change;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.simulate.failures.input.change.Capacity;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.simulation.ChangedBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.simulation.FailureBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.simulation.Present;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.simulation.PresentBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.KindType;
import org.opendaylight.yangtools.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.wayline.controller.intent.Effect;
import org.wayline.controller.planning.Elements;
import org.wayline.controller.planning.Impact;
import org.wayline.controller.planning.Job;
import org.wayline.controller.planning.PlannedChange;
import org.wayline.controller.planning.Scenario;
import org.wayline.controller.planning.Simulated;
import org.wayline.engine.planning.failure.Failure;

/** Simulations in the module {@code wayline-planning}. */
public final class SimulationModel {
    private static final int USUAL_INTENTS = 20;

    private SimulationModel() {
    }

    public static Scenario scenario(SimulateFailuresInput input) {
        var together = new Elements(sorted(input.getFailLink()), sorted(input.getFailNode()),
            sorted(Values.numbers(input.getFailSrlg())));
        var change = change(input.nonnullChange());
        var each = sorted(input.getEach());
        return new Scenario(each.isEmpty() && together.isEmpty() && change.isEmpty() ? Set.of(Failure.Kind.LINK)
            : each.stream().filter(kind -> kind != SimulateFailuresInput.Each.None)
                .map(kind -> Values.convert(kind, Failure.Kind.class)).collect(Collectors.toSet()),
            together, change, Values.optional(input.getMaxFailures()).orElse(Long.MAX_VALUE),
            Values.optional(input.getMaxIntents()).orElse(USUAL_INTENTS), Values.isSet(input.getWithLoads()));
    }

    public static SimulateFailuresOutput output(Job<Simulated> job) {
        var progress = job.progress();
        var output = new SimulateFailuresOutputBuilder(new JobLeaves(progress));
        job.result(progress).ifPresent(result -> output.setFailureCount(Uint32.valueOf(result.failureCount()))
            .setWarning(Values.leafList(result.warnings())).setPresent(leaves(result.present(), result))
            .setChanged(result.changed().map(impact -> new ChangedBuilder(leaves(impact, result)).build()).orElse(null))
            .setFailure(Values.indexed(result.failures(), (index, impact) -> new FailureBuilder(leaves(impact, result))
                .setIndex(index).setKind(Values.convert(impact.failure().orElseThrow().kind(), FailureKind.class))
                .setName(impact.failure().orElseThrow().name()).build())));
        return output.build();
    }

    private static PlannedChange change(Change change) {
        return new PlannedChange(new Elements(sorted(change.getDrainLink()), sorted(change.getDrainNode()), List.of()),
            change.nonnullCapacity().values().stream().collect(Collectors.toMap(Capacity::getLink,
                entry -> Values.required("capacity-kbps", entry.getCapacityKbps()).getValue().longValue())),
            change.getDemandFactor() == null ? 1 : change.getDemandFactor().doubleValue(),
            Optional.ofNullable(change.getPlan()));
    }

    private static Present leaves(Impact impact, Simulated result) {
        var leaves = new PresentBuilder().setMaxUtilization(JobLeaves.utilization(impact.utilization()))
            .setWorstLink(impact.worstLink().orElse(null))
            .setOverloadedLinkCount(Uint32.valueOf(impact.overloadedLinks()))
            .setLostDemandKbps(Uint64.valueOf(impact.lost().kbps()))
            .setLostAtFailedNodesKbps(Uint64.valueOf(impact.lost().atFailedNodesKbps()))
            .setLostDemandCount(Uint32.valueOf(impact.lost().demands()))
            .setBrokenIntentCount(Uint32.valueOf(impact.count(Effect.Kind.BROKEN)))
            .setMissedBoundIntentCount(Uint32.valueOf(impact.count(Effect.Kind.MISSES_BOUND)))
            .setMovedIntentCount(Uint32.valueOf(impact.count(Effect.Kind.MOVED)))
            .setAffectedIntent(Values.indexed(impact.effects(), (index, effect) -> new AffectedIntentBuilder()
                .setIndex(index).setKind(Values.convert(effect.id().kind(), KindType.class))
                .setName(new EntryName(effect.id().name())).setReason(effect.reason())
                .setEffect(Values.convert(effect.kind(), AffectedIntent.Effect.class)).build()));
        if (result.withLoads()) {
            leaves.setLinkLoad(impact.links().stream().map(link -> new LinkLoadBuilder().setId(link.id())
                .setEnabled(link.up()).setLoadKbps(Uint64.valueOf(link.kbps()))
                .setUtilization(JobLeaves.utilization(link.utilization())).build()).collect(BindingMap.toOrderedMap()));
        }
        return leaves.build();
    }

    private static <T extends Comparable<T>> List<T> sorted(Set<T> leafList) {
        return Stream.ofNullable(leafList).flatMap(Set::stream).sorted().toList();
    }
}
