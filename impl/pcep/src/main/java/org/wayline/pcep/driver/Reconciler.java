/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentState;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Setup;
import org.wayline.pcep.driver.Attempts.Kind;
import org.wayline.pcep.driver.Attempts.Step;

/** Compares what is wanted of one LSP with what its router reported, and sends the order that is next. */
final class Reconciler {
    /** Routers report DOWN on the way to UP, and FRR does so at each change. */
    static final Duration DOWN_PATIENCE = Duration.ofSeconds(10);

    private final Seat seat;
    private final Agenda agenda;
    private final Colors colors;
    private final Lane lane;

    Reconciler(Seat seat, Agenda agenda, Colors colors, Lane lane) {
        this.seat = seat;
        this.agenda = agenda;
        this.colors = colors;
        this.lane = lane;
    }

    /** Works towards a deployment, and returns how far it is. */
    Verdict install(Job job, Deployment deployment) {
        try {
            return job.ours ? installOurs(job, deployment) : move(job, deployment);
        } catch (InvalidInputException e) {
            var failure = Verdict.failed(e.getMessage());
            return deployment.chain().isPresent() ? keep(job, failure) : failure;
        }
    }

    /** Leaves a chain's policy as it is, but takes it back after a restart: a router times out an orphan. */
    private Verdict keep(Job job, Verdict failure) {
        var verdict = failure.and(Chains.fate(seat, job));
        return job.latest().filter(report -> !report.delegated())
            .flatMap(report -> asReported(report).map(order -> adopt(job, report, order)))
            .map(adoption -> verdict.and(adoption.reason())).orElse(verdict);
    }

    /** Works towards the removal of one of Wayline's LSPs. Only the PCE that controls an LSP may remove it. */
    Verdict remove(Job job, Report report) {
        var reclaim = report.delegated() || job.attempts.lastWas(Kind.ADOPT) || job.attempts.lastWas(Kind.REMOVE)
            ? Optional.<Order>empty() : asReported(report);
        if (reclaim.isPresent()) {
            return adopt(job, report, reclaim.orElseThrow());
        }
        return attempt(job, new Step(Kind.REMOVE, report.plspId(), Optional.empty()), "remove its former LSP",
            () -> seat.pcc().session().remove(report.plspId(), report.name(), report.setup()))
            .orElseGet(() -> Verdict.installing(seat + " still has its former LSP"));
    }

    private Verdict installOurs(Job job, Deployment deployment) {
        var order = seat.order(deployment, job.name(), job.color);
        var kept = job.held.values().stream().filter(report -> canBecome(job, report, deployment, order)).findFirst();
        var spare = job.held.values().stream().filter(report -> !kept.equals(Optional.of(report))).findFirst();
        if (spare.isPresent()) {
            return remove(job, spare.orElseThrow());
        }
        if (kept.isEmpty()) {
            return initiate(job, order);
        }
        var report = kept.orElseThrow();
        if (!report.delegated()) {
            var adoption = adopt(job, report, order);
            return seat.runsAsOrdered(report, order)
                ? judge(job, report, order).and("Wayline cannot move it yet: " + adoption.reason()) : adoption;
        }
        var change = job.prioritised ? order : order.withPriorities(report.needs().constraints().priorities());
        return update(job, report, change, Shortfall.of(job, report, change));
    }

    private Verdict move(Job job, Deployment deployment) {
        var report = job.latest().orElse(null);
        if (report == null) {
            return Verdict.installing(seat + " has not reported it in this session");
        }
        return report.delegated() ? update(job, report, seat.move(deployment, report), List.of())
            : Verdict.of(seat, report).and("it is not delegated");
    }

    /** Returns whether an update is enough. It can change neither the colour nor the endpoint. */
    private boolean canBecome(Job job, Report report, Deployment deployment, Order order) {
        if (!SymbolicNames.parse(report.name()).orElseThrow().color().equals(order.color())) {
            return false;
        }
        // What was asked for outranks the report: asking again would only make the same LSP again.
        var endpoint = job.attempts.made().map(Order::destination).or(report::destination);
        return endpoint.isEmpty() || endpoint.equals(Optional.of(order.destination()))
            || endpoint.flatMap(seat.atlas()::owner).equals(Optional.of(deployment.destination()));
    }

    private Verdict initiate(Job job, Order order) {
        var pcc = seat.pcc();
        if (!pcc.capabilities().initiates() || !pcc.capabilities().setups().contains(order.setup())) {
            return Verdict.failed(seat + " takes no " + (order.setup() == Setup.SR ? "SR policies" : "RSVP-TE LSPs")
                + " from a PCE; enable that on the router (" + pcc.capabilityWords() + ")");
        }
        if (!pcc.isSettled() || !lane.hasReached(job.expectedUntil)) {
            agenda.later(job);
            return Verdict.installing("waiting for late reports of " + seat);
        }
        var rival = colors.rival(job, order);
        if (rival.isPresent()) {
            agenda.later(job);
            return clash(rival.orElseThrow(), order);
        }
        return attempt(job, new Step(Kind.INITIATE, 0, Optional.of(order)), "set it up",
            () -> pcc.session().initiate(order))
            .orElseGet(() -> Verdict.failed(seat + " answered, but does not have it" + (order.color().isEmpty() ? ""
                : "; it may have a policy of its own with this colour and endpoint, or need another color-profile")));
    }

    private Verdict clash(Job rival, Order order) {
        boolean sent = seat.pcc().session().sendsColor();
        var pair = (sent ? "colour " + order.color().orElseThrow() : "the default colour") + " and endpoint "
            + Addresses.text(order.destination());
        if (rival.ours && rival.wanted.isEmpty()) {
            return Verdict.installing("waiting for " + seat + " to remove a former policy with " + pair);
        }
        return Verdict.failed(rival.wanted.map(other -> other.id().toString()).orElse("'" + rival.key + "'")
            + " already has " + pair + " at " + seat + (sent ? "; choose another colour" : ""));
    }

    private Verdict adopt(Job job, Report report, Order order) {
        return attempt(job, new Step(Kind.ADOPT, report.plspId(), Optional.of(order)), "delegate it again",
            () -> seat.pcc().session().adopt(report.plspId(), order))
            .orElseGet(() -> Verdict.failed(seat + " does not delegate it; another PCE may control it"));
    }

    private Verdict update(Job job, Report report, Order order, List<String> unmet) {
        if (unmet.isEmpty() && seat.runsAsOrdered(report, order)) {
            if (job.attempts.isPending()) {
                // An order for another route may yet take effect.
                return Verdict.installing("waiting for the answer of " + seat);
            }
            job.attempts.succeed();
            return judge(job, report, order);
        }
        if (!seat.pcc().capabilities().updates()) {
            return Verdict.failed(seat + " takes no updates; enable them (" + seat.pcc().capabilityWords() + ")");
        }
        return attempt(job, new Step(Kind.UPDATE, report.plspId(), Optional.of(order)), "change it",
            () -> seat.pcc().session().update(report.plspId(), order))
            .orElseGet(() -> judge(job, report, order).differing("it was told " + Eros.words(order.route())
                + (unmet.isEmpty() ? "" : " with " + String.join(" and ", unmet))));
    }

    /** Returns the router's word on an LSP, and where that differs from the order. */
    private Verdict judge(Job job, Report report, Order order) {
        var verdict = Verdict.of(seat, report);
        if (verdict.state() != IntentState.FAILED) {
            job.downSince = Optional.empty();
        } else if (report.error().isEmpty()) {
            job.downSince = job.downSince.or(() -> Optional.of(lane.now()));
            if (!lane.hasReached(job.downSince.orElseThrow().plus(DOWN_PATIENCE))) {
                agenda.later(job);
                verdict = Verdict.installing(verdict.reason());
            }
        }
        if (report.color().isPresent() && order.color().isPresent() && !report.color().equals(order.color())) {
            return verdict.differing("it has colour " + report.color().orElseThrow() + ", not "
                + order.color().orElseThrow() + ": set the router's color-profile, then make the policy anew");
        }
        return verdict;
    }

    /** Sends a step if its time has come. Returns where it stands, or nothing if the router has answered it. */
    private Optional<Verdict> attempt(Job job, Step step, String deed, Supplier<CompletableFuture<?>> send) {
        if (job.attempts.isDue(step)) {
            agenda.send(job, step, send,
                words -> seat.pcc().noteError("about " + job.key + ", it refused to " + deed + ": " + words));
            job.downSince = Optional.empty();
        } else {
            agenda.later(job);
        }
        var result = job.attempts.resultOf(step);
        if (result.isEmpty()) {
            return Optional.of(Verdict.installing("asking " + seat + " to " + deed));
        }
        return switch (result.orElseThrow()) {
            case ANSWERED -> Optional.empty();
            case REFUSED -> Optional.of(Verdict.failed(seat + " refused to " + deed + ": " + job.attempts.words()));
            case UNSENT -> Optional.of(Verdict.failed("Wayline cannot ask " + seat + " to " + deed + ": "
                + job.attempts.words()));
            case UNKNOWN -> Optional.of(Verdict.installing(seat + " did not answer the order to " + deed
                + ", so the outcome is unknown and Wayline will ask again (" + seat.pcc().capabilityWords() + ")"));
        };
    }

    private static Optional<Order> asReported(Report report) {
        if (report.route().isEmpty() || report.route().stream().anyMatch(Hop.Other.class::isInstance)) {
            return Optional.empty();
        }
        return report.source().flatMap(source -> report.destination().map(destination -> new Order(report.name(),
            report.setup(), source, destination, report.route(), report.needs(), report.color())));
    }
}
