/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.wayline.api.device.Aggregate;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.controller.intent.Directive;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.Rehearsal;
import org.wayline.controller.intent.SrIntent;
import org.wayline.controller.intent.Tracked;
import org.wayline.controller.network.ConflictException;
import org.wayline.controller.network.DemandSetting;
import org.wayline.controller.network.Survey;
import org.wayline.engine.planning.RoutedDemand;
import org.wayline.engine.planning.optimize.Goal;
import org.wayline.engine.planning.optimize.Optimized;

/** A plan as changes to a network's SR policies. */
public final class PlanPolicies {
    private static final int LONGEST_NAME = 255;
    private static final int KEPT_OF_LONG_NAME = 100;

    private final String plan;
    private final DemandSource source;
    private final Goal goal;
    private final List<Optimized.Policy> policies;
    private final Basis basis;

    PlanPolicies(String plan, DemandSource source, Goal goal, List<Optimized.Policy> policies, Basis basis) {
        this.plan = plan;
        this.source = source;
        this.goal = goal;
        this.policies = policies;
        this.basis = basis;
    }

    /** Returns the changes that take all plans back: their own policies go, and the operator's lose their lists. */
    static Map<IntentId, Optional<Intent>> undo(Rehearsal books) {
        var changes = new TreeMap<IntentId, Optional<Intent>>();
        for (var id : books.ids()) {
            if (books.get(id).orElseThrow().intent() instanceof SrIntent sr && sr.directive().plan().isPresent()) {
                changes.put(id, sr.directive().demand().isPresent() ? Optional.empty()
                    : Optional.of(sr.with(Directive.NONE)));
            }
        }
        return changes;
    }

    /** Returns the changes that put this plan in the place of any other, or refuses if it is out of date. */
    Map<IntentId, Optional<Intent>> apply(Survey survey) {
        var books = survey.books();
        var workload = Workload.of(survey, source);
        basis.changeTo(Basis.of(survey, workload, source)).ifPresent(this::refuse);
        var own = new TreeMap<IntentId, Optional<Intent>>();
        for (var policy : policies) {
            var demand = policy.routed().demand();
            var id = new IntentId(IntentKind.SR_POLICY, source == DemandSource.MEASURED ? demand.id() : name(demand));
            own.put(id, Optional.of(source == DemandSource.MEASURED ? amended(id, policy.routed(), books)
                : created(id, policy, survey)));
        }
        var changes = undo(books);
        changes.putAll(own);
        var applied = books.revised(changes);
        for (var id : own.keySet()) {
            var placement = applied.get(id).flatMap(Tracked::placement);
            if (placement.isEmpty() || placement.orElseThrow().shortfall().isPresent()) {
                refuse("the segment list of " + id + " no longer holds");
            }
        }
        if (source == DemandSource.MEASURED && workload.on(applied).worst() > workload.on(books).worst()) {
            refuse("the traffic has changed, and it would now raise the worst utilization");
        }
        return changes;
    }

    private SrIntent created(IntentId id, Optimized.Policy policy, Survey survey) {
        var demand = policy.routed().demand();
        if (survey.books().get(id).filter(held -> !(held.intent() instanceof SrIntent sr
                && sr.directive().plan().isPresent() && sr.directive().demand().isPresent())).isPresent()) {
            throw new ConflictException("job: the plan needs the name of " + id + ", which no plan made");
        }
        var setting = Optional.ofNullable(survey.edited().get(demand.id()));
        // The leaf has 32 bits.
        var bound = goal.delayBound(policy.igpDelayMicros()).stream().filter(micros -> micros <= Link.MAX_METRIC);
        return new SrIntent(new SrRequest(demand.source(), demand.destination(), Objective.IGP, bound.findAny(),
            OptionalInt.of(goal.maxSids())), Optional.empty(),
            setting.map(DemandSetting::color).orElse(OptionalLong.empty()), setting.flatMap(DemandSetting::match),
            new Directive(policy.routed().segments(), Optional.of(demand.id()), Optional.of(plan)));
    }

    private SrIntent amended(IntentId id, RoutedDemand routed, Rehearsal books) {
        var offer = new Offer(routed.demand(), Optional.of(new Aggregate(id, Optional.empty())));
        if (!Planner.mayMove(offer, books, source)) {
            refuse(id + " has changed");
        }
        return offer.policy(books).orElseThrow()
            .with(new Directive(routed.segments(), Optional.empty(), Optional.of(plan)));
    }

    private void refuse(String why) {
        throw new ConflictException("job: plan '" + plan + "' is out of date: " + why + "; optimize again");
    }

    private static String name(Demand demand) {
        var name = "plan-" + demand.id();
        return name.length() <= LONGEST_NAME ? name
            : name.substring(0, name.offsetByCodePoints(0, KEPT_OF_LONG_NAME)) + "-"
                + Hashing.murmur3_128().hashString(name, UTF_8);
    }
}
