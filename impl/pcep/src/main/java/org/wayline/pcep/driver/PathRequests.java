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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Driver;
import org.wayline.api.request.PathRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.SrPath;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Question;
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
        var source = question.source().equals(seat.pcc().address()) ? Optional.of(seat.node())
            : seat.atlas().owner(question.source());
        var destination = seat.atlas().owner(question.destination());
        if (source.isEmpty() || destination.isEmpty()) {
            seat.pcc().noteRequest(question, false, "no node has the address "
                + Addresses.text(source.isEmpty() ? question.source() : question.destination())
                + "; set the router-id of its node");
            return CompletableFuture.completedFuture(new Answer.NoPath(source.isEmpty(), destination.isEmpty()));
        }
        try {
            var request = seat.request(question.setup(), source.orElseThrow(), destination.orElseThrow(),
                question.needs());
            var ours = named.isPresent() ? named.filter(job -> job.ours && job.wanted.isPresent())
                : jobs.stream().filter(job -> isReturning(seat, job, question, request)).findFirst();
            if (ours.isPresent()) {
                return CompletableFuture.completedFuture(repeat(seat, question, ours.orElseThrow()));
            }
            return compute(seat, question, request, named.map(job -> job.key).filter(owned::isKnown)
                .or(() -> owned.claim(request, lane.now().plus(HOLD))));
        } catch (InvalidInputException e) {
            return CompletableFuture.completedFuture(refuse(seat.pcc(), question, e.getMessage()));
        }
    }

    static Answer refuse(Pcc pcc, Question question, String reason) {
        pcc.noteRequest(question, false, reason);
        return new Answer.NoPath(false, false);
    }

    /** Returns whether the router may have an LSP that it will report only once it has its answer. */
    boolean mayHideAnLsp() {
        return computing > 0 || !bookings.isEmpty();
    }

    /** Drops the booking that was made for a newly reported LSP, which is now booked under its own name. */
    void fulfilledBy(Report report) {
        bookings.entrySet().stream().filter(entry -> entry.getValue().isFor(report)).map(Map.Entry::getKey).findFirst()
            .ifPresent(this::release);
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
            && question.needs().equals(Seat.bandwidthOnly(request.bandwidthKbps()))
            && job.wanted.filter(wanted -> wanted.destination().equals(request.destination())
                && Seat.setup(wanted) == question.setup()
                && Seat.isSameBandwidth(wanted.bandwidthKbps(), request.bandwidthKbps())).isPresent();
    }

    private Answer repeat(Seat seat, Question question, Job job) {
        var deployment = job.wanted.orElseThrow();
        var hops = seat.hops(question.setup(), seat.node(), deployment.routes().getFirst().segments(),
            Addresses.isIpv6(question.destination()));
        job.expectedUntil = lane.now().plus(HOLD);
        seat.pcc().noteRequest(question, true, Eros.words(hops) + ", the route of " + deployment.id());
        return new Answer.Found(hops, 0, 0);
    }

    private CompletableFuture<Answer> compute(Seat seat, Question question, PathRequest request,
            Optional<String> known) {
        long session = sessions;
        var name = known.orElseGet(
            () -> SymbolicNames.atNode(seat.node(), "(request " + session + "." + question.requestId() + ")"));
        var outcome = reports.request(name, request);
        computing++;
        return outcome.handleAsync((result, failure) -> {
            computing--;
            var answer = failure == null ? convert(seat, question, request, result)
                : refuse(seat.pcc(), question, "the computation failed: " + Lane.unwrap(failure).getMessage());
            if (known.isEmpty() && answer instanceof Answer.Found found && session == sessions) {
                bookings.put(name, new Booking(question.destination(), found.route(), lane.now().plus(HOLD)));
            } else if (known.isEmpty() && result instanceof Outcome.Found) {
                reports.routerLspGone(name);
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

    private record Booking(InetAddress destination, List<Hop> route, Instant until) {
        boolean isFor(Report report) {
            return report.route().equals(route)
                || report.setup() == Setup.RSVP_TE && report.destination().equals(Optional.of(destination));
        }
    }
}
