/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Driver;
import org.wayline.api.request.PathRequest;
import org.wayline.api.request.Priorities;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.PathPair;
import org.wayline.api.result.SrPath;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.backend.QuestionPair;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Setup;

/**
 * Answers one router's path requests. A request seldom names its LSP, so it is first matched with the LSPs that are
 * booked already and that the router has not reported in this session. Only a new one is booked, for a few seconds.
 */
final class PathRequests {
    /** How long a router has to report the LSP that it asked a path for. */
    static final Duration HOLD = Duration.ofSeconds(5);

    private final Driver.Reports reports;
    private final RouterLsps owned;
    private final Lane lane;
    private final Map<String, Booking> bookings = new LinkedHashMap<>();
    private int computing;
    private long sessions;

    PathRequests(Driver.Reports reports, RouterLsps owned, Lane lane) {
        this.reports = reports;
        this.owned = owned;
        this.lane = lane;
    }

    CompletableFuture<Answer> answer(Seat seat, Question question, Optional<Job> named, Collection<Job> jobs) {
        try {
            var request = request(seat, question);
            var ours = named.isPresent() ? named.filter(job -> job.ours && job.wanted.isPresent())
                : jobs.stream().filter(job -> isReturning(seat, job, question, request)).findFirst();
            if (ours.isPresent()) {
                return CompletableFuture.completedFuture(repeat(seat, question, ours.orElseThrow()));
            }
            var claim = claim(seat, question, request, named);
            return settle(seat, claim, reports.request(claim.name(), request));
        } catch (InvalidInputException e) {
            return CompletableFuture.completedFuture(refuse(seat, question, e));
        }
    }

    CompletableFuture<List<Answer>> answerPair(Seat seat, QuestionPair pair, Optional<Job> firstNamed,
            Optional<Job> secondNamed) {
        try {
            if (Stream.of(firstNamed, secondNamed).flatMap(Optional::stream).anyMatch(job -> job.ours)) {
                throw new InvalidInputException("one of the pair is Wayline's own; give its intent a disjoint-group");
            }
            // Both are checked before either is claimed.
            var requests = List.of(request(seat, pair.first()), request(seat, pair.second()));
            var first = claim(seat, pair.first(), requests.getFirst(), firstNamed);
            var second = claim(seat, pair.second(), requests.getLast(),
                secondNamed.filter(job -> !firstNamed.equals(secondNamed)));
            var outcome = reports.requestPair(first.name(), first.request(), second.name(), second.request(),
                pair.disjointness());
            return settle(seat, first, outcome.thenApply(both -> both.map(PathPair::first)))
                .thenCombine(settle(seat, second, outcome.thenApply(both -> both.map(PathPair::second))), List::of);
        } catch (InvalidInputException e) {
            return CompletableFuture.completedFuture(
                List.of(refuse(seat, pair.first(), e), refuse(seat, pair.second(), e)));
        }
    }

    static Answer refuse(Pcc pcc, Question question, String reason) {
        pcc.noteRequest(question, false, reason);
        return new Answer.NoPath(false, false);
    }

    private static Answer refuse(Seat seat, Question question, InvalidInputException cause) {
        seat.pcc().noteRequest(question, false, cause.getMessage());
        return new Answer.NoPath(source(seat, question).isEmpty(),
            seat.atlas().owner(question.destination()).isEmpty());
    }

    /** Returns whether the router may have an LSP that it will report only once it has its answer. */
    boolean mayHideAnLsp() {
        return computing > 0 || !bookings.isEmpty();
    }

    /** Drops the booking that was made for a newly reported LSP, which is now booked under its own name. */
    void fulfilledBy(Report report) {
        // The two of a pair often share their destination, so the same route is the better match.
        bookings.entrySet().stream().filter(entry -> entry.getValue().isFor(report))
            .min(Comparator.comparing(entry -> !entry.getValue().route().equals(report.route())))
            .map(Map.Entry::getKey).ifPresent(this::release);
    }

    void expire() {
        bookings.entrySet().stream().filter(entry -> lane.hasReached(entry.getValue().until())).map(Map.Entry::getKey)
            .toList().forEach(this::release);
    }

    void clear() {
        sessions++;
        List.copyOf(bookings.keySet()).forEach(this::release);
    }

    /** After a long outage, FRR drops the route of an initiated policy and asks for one, with no name or colour. */
    private boolean isReturning(Seat seat, Job job, Question question, PathRequest request) {
        return job.ours && job.held.isEmpty() && job.attempts.made().isEmpty() && lane.hasReached(job.expectedUntil)
            && request.source().equals(seat.node())
            && question.needs().withPriorities(Priorities.USUAL).equals(Seat.bandwidthOnly(request.bandwidthKbps()))
            && job.wanted.filter(wanted -> wanted.destination().equals(request.destination())
                && Seat.setup(wanted) == question.setup() && !Chains.isBlocked(wanted)
                && Seat.isSameBandwidth(wanted.bandwidthKbps(), request.bandwidthKbps())).isPresent();
    }

    private Answer repeat(Seat seat, Question question, Job job) {
        var deployment = job.wanted.orElseThrow();
        // "No path" would take away the policy that keeps a blocked chain's traffic from passing its functions by.
        var hops = job.latest().map(Report::route).filter(route -> Chains.isBlocked(deployment) && !route.isEmpty()
                && route.stream().allMatch(Hop.Label.class::isInstance))
            .orElseGet(() -> seat.hops(question.setup(), deployment, Addresses.isIpv6(question.destination())));
        job.expectedUntil = lane.now().plus(HOLD);
        seat.pcc().noteRequest(question, true, Eros.words(hops) + ", the route of " + deployment.id());
        return new Answer.Found(hops, 0, 0);
    }

    private static Optional<String> source(Seat seat, Question question) {
        return question.source().equals(seat.pcc().address()) ? Optional.of(seat.node())
            : seat.atlas().owner(question.source());
    }

    private static PathRequest request(Seat seat, Question question) {
        return seat.request(question.setup(), source(seat, question).orElseThrow(() -> unknown(question.source())),
            seat.atlas().owner(question.destination()).orElseThrow(() -> unknown(question.destination())),
            question.needs());
    }

    private static InvalidInputException unknown(InetAddress address) {
        return new InvalidInputException("no node has the address " + Addresses.text(address)
            + "; set the router-id of its node");
    }

    private Claim claim(Seat seat, Question question, PathRequest request, Optional<Job> named) {
        var known = named.map(job -> job.key).filter(owned::isKnown)
            .or(() -> owned.claim(request, lane.now().plus(HOLD)));
        return new Claim(question, request, known.orElseGet(
            () -> SymbolicNames.atNode(seat.node(), "(request " + sessions + "." + question.requestId() + ")")),
            known.isEmpty());
    }

    /** Turns an outcome into the answer, and keeps a new booking only if the router will hear of its path. */
    private CompletableFuture<Answer> settle(Seat seat, Claim claim, CompletableFuture<Outcome<SrPath>> outcome) {
        long session = sessions;
        var question = claim.question();
        computing++;
        return outcome.handleAsync((result, failure) -> {
            computing--;
            var answer = failure == null ? convert(seat, question, claim.request(), result)
                : refuse(seat.pcc(), question, "the computation failed: " + Lane.unwrap(failure).getMessage());
            if (claim.fresh() && answer instanceof Answer.Found found && session == sessions) {
                bookings.put(claim.name(), new Booking(question.destination(), found.route(), lane.now().plus(HOLD)));
            } else if (claim.fresh() && result instanceof Outcome.Found) {
                reports.routerLspGone(claim.name());
            }
            return answer;
        }, lane.executor());
    }

    private static Answer convert(Seat seat, Question question, PathRequest request, Outcome<SrPath> outcome) {
        if (outcome instanceof Outcome.NoPath<SrPath> none) {
            return refuse(seat.pcc(), question, none.reason());
        }
        var path = ((Outcome.Found<SrPath>) outcome).path();
        try {
            var hops = seat.hops(question.setup(), request.source(), path.segments(),
                Addresses.isIpv6(question.destination()));
            seat.pcc().noteRequest(question, true, Eros.words(hops));
            return new Answer.Found(hops, path.cost(), path.delayMicros());
        } catch (InvalidInputException e) {
            return refuse(seat.pcc(), question, e.getMessage());
        }
    }

    private void release(String name) {
        bookings.remove(name);
        reports.routerLspGone(name);
    }

    /** A request, and the name that it is computed under: a fresh one, or that of an LSP that is booked already. */
    private record Claim(Question question, PathRequest request, String name, boolean fresh) {
    }

    private record Booking(InetAddress destination, List<Hop> route, Instant until) {
        boolean isFor(Report report) {
            return report.route().equals(route)
                || report.setup() == Setup.RSVP_TE && report.destination().equals(Optional.of(destination));
        }
    }
}
