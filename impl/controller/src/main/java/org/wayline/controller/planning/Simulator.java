/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.wayline.controller.intent.Rehearsal;
import org.wayline.controller.network.Survey;
import org.wayline.engine.planning.failure.Convergence;
import org.wayline.engine.planning.failure.Failure;

/** Fails elements of a network one after another, on two threads. Demands that follow the IGP move incrementally. */
final class Simulator {
    private final Rehearsal books;
    private final Workload workload;
    private final Convergence convergence;
    private final List<Offer> steered;

    private Simulator(Rehearsal books, Workload workload) {
        this.books = books;
        this.workload = workload;
        convergence = Convergence.of(books.scene().graph(),
            workload.offers().stream().filter(offer -> offer.carrier().isEmpty()).map(Offer::demand).toList());
        steered = workload.offers().stream().filter(offer -> offer.carrier().isPresent()).toList();
    }

    static Simulated run(Survey survey, DemandSource source, Scenario scenario, Optional<TrafficPlan> plan,
            Job<?> job) {
        var books = survey.books();
        var workload = Workload.of(survey, source);
        var present = Impact.of(Optional.empty(), workload.on(books), List.of(), 0);
        var changed = Optional.<Impact>empty();
        if (!scenario.change().isEmpty()) {
            var planned = books.revised(plan.map(chosen -> chosen.policies().apply(survey)).orElse(Map.of()));
            books = planned.on(scenario.change().applyTo(books.scene().graph()));
            workload = workload.carriedBy(books, source).times(scenario.change().demandFactor());
            changed = Optional.of(Impact.of(Optional.empty(), workload.on(books), books.effectsSince(planned),
                scenario.maxIntents()));
        }
        var failures = scenario.failures(books.scene().graph());
        var impacts = failures.isEmpty() ? List.<Impact>of()
            : new Simulator(books, workload).all(failures, scenario.maxIntents(), job);
        var warnings = new ArrayList<>(workload.warnings());
        if (impacts.size() < failures.size()) {
            warnings.add("it was cancelled or ran out of time after " + impacts.size() + " of " + failures.size()
                + " failures, so a worse one may be missing");
        }
        return new Simulated(present, changed, impacts.size(),
            impacts.stream().sorted(Impact.WORST_FIRST).limit(scenario.maxFailures()).toList(), warnings,
            scenario.withLoads());
    }

    private List<Impact> all(List<Failure> failures, long maxIntents, Job<?> job) {
        var impacts = new Impact[failures.size()];
        var next = new AtomicInteger();
        Runnable work = () -> {
            for (int at = next.getAndIncrement(); at < impacts.length && job.spent() < 1; at = next.getAndIncrement()) {
                impacts[at] = one(failures.get(at), maxIntents);
                job.report((double) at / impacts.length);
            }
        };
        var second = CompletableFuture.runAsync(work, job);
        work.run();
        second.join();
        return Stream.of(impacts).filter(Objects::nonNull).toList();
    }

    private Impact one(Failure failure, long maxIntents) {
        var after = books.failing(failure);
        var loads = convergence.after(failure).plus(Workload.loads(steered, after, failure.nodes()));
        return Impact.of(Optional.of(failure), new Usage(after.scene().graph(), workload.fixed(after), loads),
            after.effectsSince(books), maxIntents);
    }
}
