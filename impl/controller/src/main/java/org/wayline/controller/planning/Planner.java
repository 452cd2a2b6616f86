/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Units;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.controller.intent.Rehearsal;
import org.wayline.controller.intent.SrIntent;
import org.wayline.controller.network.Survey;
import org.wayline.engine.planning.Loads;
import org.wayline.engine.planning.RoutedDemand;
import org.wayline.engine.planning.optimize.Goal;
import org.wayline.engine.planning.optimize.Optimized;
import org.wayline.engine.planning.optimize.Optimizer;
import org.wayline.engine.planning.optimize.Pace;

/** Puts a network and its traffic to the optimizer. */
final class Planner {
    private Planner() {
    }

    static TrafficPlan plan(String name, Survey survey, DemandSource source, Goal goal, Pace pace) {
        var books = survey.books();
        var graph = books.scene().graph();
        var workload = Workload.of(survey, source);
        var offers = workload.offers().stream().collect(Collectors.partitioningBy(one -> mayMove(one, books, source)));
        if (workload.offers().isEmpty()) {
            throw new InvalidInputException(source == DemandSource.MEASURED
                ? "demand-source: no traffic is measured in any intent of this network"
                : "network: it has no demands; import some with it, or add them to its list demand"
                    + workload.warnings().stream().findFirst().map(first -> " (" + first + ")").orElse(""));
        }
        var pinned = Workload.loads(offers.get(false), books, Set.of());
        var fixed = workload.fixed(books).plus(IntStream.range(0, graph.linkCount()).boxed()
            .collect(Collectors.toMap(link -> graph.link(link).id(), link -> Math.round(pinned.kbps(link)))));
        var before = workload.on(books);
        var best = Optimizer.optimize(graph, fixed, offers.get(true).stream().map(offer -> new RoutedDemand(
            offer.demand(), offer.policy(books).map(sr -> sr.directive().preferred()).orElse(List.of()))).toList(),
            goal, pace);

        var detours = best.policies().stream().map(Optimized.Policy::routed)
            .collect(Collectors.toMap(routed -> routed.demand().id(), Function.identity()));
        var after = new Usage(graph, workload.fixed(books), pinned.plus(Loads.of(graph, offers.get(true).stream()
            .map(offer -> detours.getOrDefault(offer.demand().id(), new RoutedDemand(offer.demand(), List.of())))
            .toList())));
        return new TrafficPlan(best, before.links(), after.links(), offers.get(true).size(), warnings(workload, before),
            new PlanPolicies(name, source, goal, best.policies(), Basis.of(survey, workload, source)));
    }

    /** A plan steers what follows the IGP or an earlier plan, and leaves alone what an operator has steered. */
    static boolean mayMove(Offer offer, Rehearsal books, DemandSource source) {
        Predicate<SrIntent> planned = sr -> sr.directive().plan().isPresent();
        return offer.carrier().isEmpty() || offer.policy(books).filter(source == DemandSource.CONFIGURED ? planned
            : sr -> asksNothing(sr) && (planned.test(sr) || !sr.prefers())).isPresent();
    }

    private static boolean asksNothing(SrIntent sr) {
        return sr.algorithm().isEmpty() && sr.directive().demand().isEmpty() && sr.request().equals(new SrRequest(
            sr.request().headend(), sr.request().endpoint(), Objective.IGP, OptionalLong.empty(), OptionalInt.empty()));
    }

    private static List<String> warnings(Workload workload, Usage usage) {
        var warnings = new ArrayList<>(workload.warnings());
        if (usage.demands().lostDemands() > 0) {
            warnings.add("demands without a path are left out: " + usage.demands().lostDemands() + ", with "
                + Units.bandwidth(usage.demands().lostKbps()));
        }
        IntStream.range(0, usage.graph().linkCount())
            .filter(link -> usage.graph().link(link).capacityKbps() == 0 && usage.kbps(link) > 0).findFirst()
            .ifPresent(link -> warnings.add("links without a capacity, such as '" + usage.graph().link(link).id()
                + "', carry traffic and do not count"));
        return warnings;
    }
}
