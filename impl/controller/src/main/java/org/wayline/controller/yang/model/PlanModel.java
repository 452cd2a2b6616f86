/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.util.stream.IntStream;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.OptimizeInput;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.OptimizeOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.OptimizeOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.plan.LinkChangeBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.plan.Policy;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.plan.PolicyBuilder;
import org.opendaylight.yangtools.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint64;
import org.wayline.api.intent.Route;
import org.wayline.controller.planning.Job;
import org.wayline.controller.planning.TrafficPlan;
import org.wayline.engine.planning.optimize.Goal;
import org.wayline.engine.planning.optimize.Optimized;

/** Optimizations in the module {@code wayline-planning}. */
public final class PlanModel {
    private PlanModel() {
    }

    public static Goal goal(OptimizeInput input) {
        return new Goal(Values.sids(input.getMaxSids()).orElse(Goal.USUAL_SIDS),
            Values.optional(input.getMaxPolicies()).stream().mapToInt(most -> (int) Math.min(most, Integer.MAX_VALUE))
                .findAny(),
            Values.optional(input.getMaxAddedDelayUs()), Values.optionalInt(input.getMaxAddedDelayPercent()),
            Values.optional(input.getSeed()).orElse(0), Values.optional(input.getMaxIterations()));
    }

    public static OptimizeOutput output(Job<TrafficPlan> job) {
        var progress = job.progress();
        var output = new OptimizeOutputBuilder(new JobLeaves(progress));
        job.result(progress).ifPresent(plan -> output
            .setMaxUtilizationBefore(JobLeaves.utilization(plan.worstBefore()))
            .setMaxUtilizationAfter(JobLeaves.utilization(plan.worstAfter()))
            .setLowerBound(JobLeaves.utilization(Math.min(plan.best().lowerBound(), plan.worstAfter())))
            .setDemandCount(Uint32.valueOf(plan.demandCount())).setIterations(Uint64.valueOf(plan.best().iterations()))
            .setWarning(Values.leafList(plan.warnings()))
            .setPolicy(plan.best().policies().stream().map(PlanModel::policy).collect(BindingMap.toOrderedMap()))
            .setLinkChange(IntStream.range(0, plan.before().size())
                .mapToObj(link -> new LinkChangeBuilder().setId(plan.before().get(link).id())
                    .setUtilizationBefore(JobLeaves.utilization(plan.before().get(link).utilization()))
                    .setUtilizationAfter(JobLeaves.utilization(plan.after().get(link).utilization())).build())
                .collect(BindingMap.toOrderedMap())));
        return output.build();
    }

    private static Policy policy(Optimized.Policy policy) {
        var demand = policy.routed().demand();
        return new PolicyBuilder().setDemand(demand.id()).setSource(demand.source())
            .setDestination(demand.destination()).setBandwidthKbps(Values.kbps(demand.bandwidthKbps()))
            .setDelayUs(Values.micros(policy.delayMicros())).setIgpDelayUs(Values.micros(policy.igpDelayMicros()))
            .setSegment(Routes.segments(Route.of(policy.routed().segments()))).build();
    }
}
