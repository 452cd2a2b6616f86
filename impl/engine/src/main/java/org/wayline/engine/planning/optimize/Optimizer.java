/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.planning.RoutedDemand;

/**
 * Lowers the worst link utilization by giving few demands a segment list. See docs/algorithms.md.
 *
 * <p>Two searches and the lower bound advance side by side in slices, and share what they have only between slices.
 * So the threads' timing decides nothing but how many slices there are.
 */
public final class Optimizer {
    private static final int SEARCHES = 2;
    private static final int SLICE = 256;
    private static final int BOUND_SLICE = 48;
    private static final int MOST_SLICES_PER_PASS = 12;
    /** The share of the time after which the searches stop, so that the plan is pruned and written within it. */
    private static final double SEARCH_TIME = 0.95;
    /** A plan this near to the bound is as good as any, and this many rounds without a gain show it to be lean. */
    private static final double AT_BOUND = 1.0005;
    private static final int IDLE_ROUNDS = 4;
    private static final double REPORT_EVERY = 0.01;

    private final Problem problem;
    private final Pace pace;
    private final List<Search> searches = new ArrayList<>();
    private final Draft draft;
    private final LowerBound bound;
    private final double began;

    private Optimizer(Problem problem, List<RoutedDemand> demands, Pace pace) {
        this.problem = problem;
        this.pace = pace;
        var footprints = new Footprints(problem);
        var inForce = SegmentLists.inForce(problem, footprints, demands);
        draft = new Draft(problem, footprints, inForce);
        draft.shrinkTo(problem.mostPolicies());
        draft.prune();
        if (draft.pressure.worst() > problem.pools.worst(problem.igpKbps)) {
            draft.restore(List.of());
        }
        var random = new SplittableRandom(problem.goal.seed());
        searches.add(new Search(problem, draft, random.split()));
        while (searches.size() < SEARCHES) {
            var other = new Draft(problem, new Footprints(problem), inForce);
            other.restore(draft.plan().policies());
            searches.add(new Search(problem, other, random.split()));
        }
        bound = new LowerBound(problem, random.split());
        began = pace.spent();
    }

    /**
     * Returns the best plan that it finds. Even when the time is up at once, it first routes every demand.
     *
     * @param fixed the load that no plan moves
     * @param demands the traffic; the segments that come with it are the plan in force, where the search starts
     */
    public static Optimized optimize(Graph graph, Reservations fixed, List<RoutedDemand> demands, Goal goal,
            Pace pace) {
        var all = List.copyOf(demands);
        var optimizer = new Optimizer(new Problem(graph, fixed, all, goal, pace), all, pace);
        optimizer.search();
        return optimizer.finish(all);
    }

    private void search() {
        double reported = -1;
        while (!isTimeUp() && iterations() < mostIterations() && !isSettled()) {
            long before = iterations();
            if (done(before) >= reported + REPORT_EVERY) {
                reported = done(before);
                pace.report(reported, best().utilization());
            }
            long slice = Math.min(SEARCHES * SLICE, mostIterations() - before);
            Cores.share(pace, SEARCHES + 1, task -> {
                if (task < SEARCHES) {
                    advance(searches.get(task), before, (slice + task) / SEARCHES);
                } else {
                    int steps = Math.max(BOUND_SLICE, problem.graph.nodeCount() / MOST_SLICES_PER_PASS);
                    for (int i = 0; i < steps && !isTimeUp(); i++) {
                        bound.step();
                    }
                }
            });
            var thrift = new Thrift(bound.value());
            var best = best();
            searches.forEach(search -> search.learn(thrift, best));
        }
    }

    private void advance(Search search, long before, long steps) {
        for (long i = 0; i < steps && !isTimeUp(); i++) {
            search.step(done(before + i * SEARCHES));
        }
    }

    private Optimized finish(List<RoutedDemand> demands) {
        draft.restore(best().policies());
        draft.prune();
        var plan = draft.plan();
        pace.report(1, plan.utilization());
        return new Optimized(SegmentLists.write(problem, draft.footprints, demands, plan), plan.utilization(),
            bound.value(), iterations());
    }

    private boolean isTimeUp() {
        return pace.spent() >= (problem.goal.iterations().isPresent() ? 1 : SEARCH_TIME);
    }

    private boolean isSettled() {
        var best = best();
        if (problem.demands.count() == 0 || best.utilization() <= 0) {
            return true;
        }
        if (problem.mostPolicies() == 0) {
            return bound.isFinal();
        }
        return best.utilization() <= bound.value() * AT_BOUND
            && (best.policies().isEmpty() || searches.stream().allMatch(each -> each.idleRounds() >= IDLE_ROUNDS));
    }

    private double done(long iterations) {
        return problem.goal.iterations().isPresent() ? (double) iterations / mostIterations()
            : Math.min(Math.nextDown(1.0), (pace.spent() - began) / (SEARCH_TIME - began));
    }

    private long mostIterations() {
        return problem.goal.iterations().orElse(Long.MAX_VALUE);
    }

    private long iterations() {
        return searches.stream().mapToLong(Search::iterations).sum();
    }

    private Plan best() {
        var thrift = new Thrift(bound.value());
        return searches.stream().map(Search::best).reduce((one, other) -> thrift.prefers(other, one) ? other : one)
            .orElseThrow();
    }
}
