/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.wayline.api.InvalidInputException;
import org.wayline.controller.network.NetworkService;
import org.wayline.engine.Catalog;
import org.wayline.engine.planning.optimize.Goal;

/** All that can be asked about a network as a whole. Only applying and undoing a plan change anything. */
public final class PlanningService implements AutoCloseable {
    private static final Duration USUAL_LIMIT = Duration.ofSeconds(3);
    private static final Duration LONGEST_LIMIT = Duration.ofHours(1);
    private static final String ALGORITHM = "local-search";

    private final Jobs jobs = new Jobs();
    private final NetworkService networks;

    public PlanningService(NetworkService networks) {
        this.networks = networks;
    }

    public CompletableFuture<Workload> demands(String network, DemandSource source, Optional<String> from,
            Optional<String> to) {
        return networks.survey(network).thenApplyAsync(survey -> {
            from.ifPresent(node -> survey.books().scene().graph().requireNode("source", node));
            to.ifPresent(node -> survey.books().scene().graph().requireNode("destination", node));
            var all = Workload.of(survey, source);
            return new Workload(all.offers().stream()
                .filter(offer -> from.stream().allMatch(offer.demand().source()::equals)
                    && to.stream().allMatch(offer.demand().destination()::equals))
                .sorted(Comparator.comparingLong(offer -> -offer.demand().bandwidthKbps())).toList(), Map.of(),
                all.warnings());
        }, networks.computing());
    }

    public Job<TrafficPlan> optimize(String network, DemandSource source, Goal goal, Optional<String> algorithm,
            Optional<Duration> limit) {
        new Catalog<>(ALGORITHM, Map.of(ALGORITHM, ALGORITHM)).select(algorithm);
        return jobs.start(network, TrafficPlan.class,
            limit.orElse(goal.iterations().isPresent() ? LONGEST_LIMIT : USUAL_LIMIT), networks.survey(network),
            (survey, job) -> Planner.plan(job.name(), survey, source, goal, job));
    }

    /** Starts a simulation. If its caller waits for the result, the job is not kept. */
    public Job<Simulated> simulate(String network, DemandSource source, Scenario scenario, boolean awaited) {
        var plan = scenario.change().plan().map(name -> plan("plan", network, name));
        var started = jobs.start(network, Simulated.class, LONGEST_LIMIT, networks.survey(network),
            (survey, job) -> Simulator.run(survey, source, scenario, plan, job));
        if (awaited) {
            started.finished().whenComplete((any, failure) -> jobs.forget(started));
        }
        return started;
    }

    public List<Job<?>> jobs(String network) {
        networks.requireNetwork("network", network);
        return jobs.of(network);
    }

    public <R> Job<R> job(String network, String name, Class<R> type) {
        return job("job", network, name, type);
    }

    @SuppressWarnings("unchecked")
    private <R> Job<R> job(String field, String network, String name, Class<R> type) {
        networks.requireNetwork("network", network);
        var job = jobs.get(field, network, name);
        if (!job.gives(type)) {
            throw new InvalidInputException(
                field + ": '" + name + "' is " + (job.gives(Simulated.class) ? "a simulation" : "an optimization"));
        }
        return (Job<R>) job;
    }

    public CompletableFuture<Job.Progress> cancel(String network, String name) {
        networks.requireNetwork("network", network);
        var job = jobs.get("job", network, name);
        job.cancel();
        return job.finished().handle((any, failure) -> job.progress());
    }

    /** Applies a plan, and returns the number of its policies. */
    public CompletableFuture<Integer> apply(String network, String name) {
        var plan = plan("job", network, name);
        return networks.revise(network, plan.policies()::apply).thenApply(any -> plan.best().policies().size());
    }

    /** Takes all plans back, and returns the number of their policies. */
    public CompletableFuture<Integer> undo(String network) {
        return networks.revise(network, survey -> PlanPolicies.undo(survey.books()));
    }

    @Override
    public void close() {
        jobs.close();
    }

    private TrafficPlan plan(String field, String network, String name) {
        var job = job(field, network, name, TrafficPlan.class);
        var progress = job.progress();
        return job.result(progress).orElseThrow(() -> new InvalidInputException(field + ": '" + name + "' has no plan: "
            + progress.failure().orElse("it still runs")));
    }
}
