/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.rpc;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.ApplyPlan;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.ApplyPlanOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.CancelJob;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.CancelJobOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.GetPlan;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.GetPlanOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.GetSimulation;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.GetSimulationOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.JobOptions;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.ListDemands;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.ListJobs;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.ListJobsOutput;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.ListJobsOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.NamedJob;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.Optimize;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.OptimizeInput;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.SimulateFailures;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.UndoPlan;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.UndoPlanOutputBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.list.jobs.output.ListedJob;
import org.opendaylight.yang.gen.v1.urn.wayline.planning.rev261221.list.jobs.output.ListedJobBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.InNetwork;
import org.opendaylight.yangtools.binding.Rpc;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.controller.planning.Job;
import org.wayline.controller.planning.PlanningService;
import org.wayline.controller.planning.Simulated;
import org.wayline.controller.planning.TrafficPlan;
import org.wayline.controller.yang.model.DemandModel;
import org.wayline.controller.yang.model.JobLeaves;
import org.wayline.controller.yang.model.PlanModel;
import org.wayline.controller.yang.model.SimulationModel;
import org.wayline.controller.yang.model.Values;

/** Demands, plans, simulations and their jobs. */
public final class PlanningRpcs {
    private final PlanningService planning;
    private final Stopwatch optimizations;
    private final Stopwatch simulations;

    public PlanningRpcs(PlanningService planning, Statistics statistics) {
        this.planning = planning;
        optimizations = statistics.jobsOf(Optimize.class);
        simulations = statistics.jobsOf(SimulateFailures.class);
    }

    public List<Rpc<?, ?>> all() {
        return List.of(
            (ListDemands) input -> Replies.reply(() -> planning.demands(network(input), DemandModel.source(input),
                Optional.ofNullable(input.getSource()), Optional.ofNullable(input.getDestination())),
                workload -> DemandModel.page(input, workload)),

            (Optimize) input -> Replies.reply(() -> await(input, optimize(input), optimizations), PlanModel::output),
            (GetPlan) input -> Replies.reply(() -> find(input, TrafficPlan.class), job -> {
                var output = new GetPlanOutputBuilder();
                output.fieldsFrom(PlanModel.output(job));
                return output.build();
            }),
            (ApplyPlan) input -> Replies.reply(() -> planning.apply(network(input), job(input)),
                count -> new ApplyPlanOutputBuilder().setPolicyCount(Uint32.valueOf(count)).build()),
            (UndoPlan) input -> Replies.reply(() -> planning.undo(network(input)),
                count -> new UndoPlanOutputBuilder().setPolicyCount(Uint32.valueOf(count)).build()),

            (SimulateFailures) input -> Replies.reply(() -> await(input, planning.simulate(network(input),
                DemandModel.source(input), SimulationModel.scenario(input), !Values.isSet(input.getBackground())),
                simulations), SimulationModel::output),
            (GetSimulation) input -> Replies.reply(() -> find(input, Simulated.class), job -> {
                var output = new GetSimulationOutputBuilder();
                output.fieldsFrom(SimulationModel.output(job));
                return output.build();
            }),

            (ListJobs) input -> Replies.reply(() -> CompletableFuture.completedFuture(planning.jobs(network(input))),
                PlanningRpcs::list),
            (CancelJob) input -> Replies.reply(() -> planning.cancel(network(input), job(input)),
                progress -> new CancelJobOutputBuilder(new JobLeaves(progress)).build()));
    }

    private Job<TrafficPlan> optimize(OptimizeInput input) {
        return planning.optimize(network(input), DemandModel.source(input), PlanModel.goal(input),
            Optional.ofNullable(input.getAlgorithm()),
            Optional.ofNullable(input.getTimeLimitMs()).map(millis -> Duration.ofMillis(millis.longValue())));
    }

    private <R> CompletableFuture<Job<R>> find(NamedJob input, Class<R> type) {
        return CompletableFuture.completedFuture(planning.job(network(input), job(input), type));
    }

    private static <R> CompletableFuture<Job<R>> await(JobOptions input, Job<R> job, Stopwatch watch) {
        var run = watch.start();
        var finished = job.finished().whenComplete((any, failure) -> run.end(failure == null));
        return Values.isSet(input.getBackground()) ? CompletableFuture.completedFuture(job) : finished;
    }

    private static ListJobsOutput list(List<Job<?>> jobs) {
        return new ListJobsOutputBuilder().setListedJob(Values.indexed(jobs, (index, job) ->
            new ListedJobBuilder(new JobLeaves(job.progress())).setIndex(index)
                .setTask(job.gives(Simulated.class) ? ListedJob.Task.SimulateFailures : ListedJob.Task.Optimize)
                .build())).build();
    }

    private static String network(InNetwork input) {
        return Values.name("network", input.getNetwork());
    }

    private static String job(NamedJob input) {
        return Values.required("job", input.getJob());
    }
}
