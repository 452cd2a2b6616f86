/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.net.InetAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.request.Priorities;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.backend.QuestionPair;
import org.wayline.pcep.backend.Report;

/** One node's LSPs: those wanted of it, through all its sessions, and those that its router reports in this one. */
final class Headend {
    private final String node;
    private final Driver.Reports reports;
    private final Tally tally;
    private final Lane lane;
    private final Map<String, Job> jobs = new LinkedHashMap<>();
    private final Agenda agenda = new Agenda();
    private final Colors colors = new Colors();
    private final RouterLsps owned;
    private final PathRequests requests;
    private Optional<Seat> seat = Optional.empty();
    private Optional<InetAddress> lastAddress = Optional.empty();
    private String absence;

    Headend(String node, Driver.Reports reports, Tally tally, Lane lane) {
        this.node = node;
        this.reports = reports;
        this.tally = tally;
        this.lane = lane;
        owned = new RouterLsps(reports, lane);
        requests = new PathRequests(reports, owned, lane);
        absence = "no router that matches node '" + node + "' has a PCEP session; point it at Wayline, and check "
            + "the allow-list and the node's router-id";
    }

    Optional<Pcc> pcc() {
        return seat.map(Seat::pcc);
    }

    Optional<InetAddress> lastAddress() {
        return lastAddress;
    }

    boolean hasWorkOfOurs() {
        return jobs.values().stream().anyMatch(job -> job.ours);
    }

    void want(String key, Deployment deployment) {
        var job = job(key, deployment.id());
        job.color = colors.assign(job, deployment);
        job.wanted = Optional.of(deployment);
        job.prioritised = job.prioritised || !deployment.priorities().equals(Priorities.USUAL);
        job.leaving = false;
        job.owed = Optional.empty();
        job.told = Optional.empty();
    }

    /** Stops wanting an intent here, and confirms its removal in time if asked to. */
    void drop(String key, IntentId id, boolean confirm) {
        var job = job(key, id);
        colors.release(job);
        job.wanted = Optional.empty();
        job.leaving = true;
        job.owed = confirm ? Optional.of(id) : job.owed;
    }

    /** Takes a router's session, or the same one in a network with other addresses or SIDs. */
    void connect(Seat place) {
        boolean fresh = !pcc().equals(Optional.of(place.pcc()));
        seat = Optional.of(place);
        if (fresh) {
            lastAddress = Optional.of(place.pcc().address());
            colors.areSent(place.pcc().session().sendsColor());
            var depth = place.pcc().capabilities().sidDepth();
            reports.sidDepth(node, depth.orElse(0) > 0 ? depth : OptionalInt.empty());
            place.pcc().reports().forEach(report -> reported(Optional.empty(), report));
        }
        reviewAll();
    }

    void disconnect(String reason) {
        seat = Optional.empty();
        absence = "the PCEP session with router '" + node + "' has ended (" + reason + "), so its state is unknown";
        jobs.values().forEach(job -> job.forgetSession(lane));
        requests.clear();
        owned.doubt(absence);
        reviewAll();
    }

    /** Forgets what the router said, as it is no longer this node's router. */
    void disown() {
        owned.clear();
        lastAddress.ifPresent(unused -> reports.sidDepth(node, OptionalInt.empty()));
        lastAddress = Optional.empty();
    }

    /** Stops waiting for removals, as no router can confirm them any more. */
    void giveUp() {
        jobs.values().forEach(job -> job.owed.ifPresent(id -> tally.removed(id, place(job))));
    }

    void reported(Optional<Report> before, Report report) {
        before.ifPresent(old -> job(old).held.remove(old.plspId()));
        if (!report.removed()) {
            var job = job(report);
            job.held.put(report.plspId(), report);
            colors.refresh(job);
            if (!report.route().isEmpty() && before.filter(old -> old.route().equals(report.route())).isEmpty()) {
                job.newlyRouted = Optional.of(report);
            }
        }
    }

    CompletableFuture<Answer> asked(Question question) {
        return requests.answer(seat.orElseThrow(), question, namedBy(question), jobs.values());
    }

    CompletableFuture<List<Answer>> askedPair(QuestionPair pair) {
        return requests.answerPair(seat.orElseThrow(), pair, namedBy(pair.first()), namedBy(pair.second()));
    }

    private Optional<Job> namedBy(Question question) {
        var pcc = pcc().orElseThrow();
        return question.plspId().stream().mapToObj(pcc::report).flatMap(Optional::stream).findFirst()
            .or(() -> pcc.reports().stream()
                .filter(report -> !report.route().isEmpty() && report.route().equals(question.presentRoute()))
                .findFirst())
            .map(this::job);
    }

    void reviewAll() {
        jobs.values().forEach(agenda::now);
    }

    void tick() {
        agenda.tick();
        requests.expire();
        if (pcc().filter(Pcc::isSettled).isPresent()) {
            owned.dropUnreported();
        }
    }

    /** Looks at each job that is due. Strays are left alone until all that is wanted is sure to be known. */
    void work(boolean mayRemoveStrays) {
        for (var next = agenda.next(); next.isPresent(); next = agenda.next()) {
            var job = next.orElseThrow();
            if (jobs.get(job.key) == job) {
                review(job, mayRemoveStrays);
            }
        }
    }

    private void review(Job job, boolean mayRemoveStrays) {
        seat.ifPresent(place -> {
            // The request's booking goes first, or the controller could see both and shed an LSP for it.
            job.newlyRouted.ifPresent(requests::fulfilledBy);
            job.newlyRouted = Optional.empty();
            if (!job.ours) {
                owned.review(place, job);
            }
        });
        var reconciler = seat.filter(place -> place.pcc().isSynced())
            .map(place -> new Reconciler(place, agenda, colors, lane));
        if (job.wanted.isPresent()) {
            var deployment = job.wanted.orElseThrow();
            tell(job, deployment, reconciler.map(present -> present.install(job, deployment)).orElseGet(
                () -> unknown(deployment)));
        } else if (job.held.isEmpty()) {
            finish(job);
        } else if (job.ours && (job.leaving || mayRemoveStrays)) {
            reconciler.ifPresent(present -> present.remove(job, job.held.values().iterator().next()));
        } else if (job.ours) {
            agenda.later(job);
        }
        colors.refresh(job);
    }

    private Verdict unknown(Deployment deployment) {
        var why = seat.map(place -> place + " is reporting its LSPs").orElse(absence);
        return !Chains.isBlocked(deployment) ? Verdict.installing(why) : Verdict.failed("it has no path; a router "
            + "cannot be told to drop, and without a policy from before its traffic is not steered").and(why);
    }

    /** Ends a job that is neither wanted nor reported, once the router's silence is proof. */
    private void finish(Job job) {
        if (job.attempts.isPending()) {
            return;
        }
        if (job.owed.isPresent()) {
            if (seat.isEmpty()) {
                return;
            }
            // A request that is being answered may be for this very LSP.
            if (!job.attempts.lastWas(Attempts.Kind.REMOVE)
                    && (!seat.orElseThrow().pcc().isSettled() || requests.mayHideAnLsp())) {
                agenda.later(job);
                return;
            }
            tally.removed(job.owed.orElseThrow(), place(job));
        }
        jobs.remove(job.key);
    }

    private void tell(Job job, Deployment deployment, Verdict bare) {
        var verdict = bare;
        if (job.color.isPresent() && pcc().filter(router -> !router.session().sendsColor()).isPresent()) {
            var note = "ODL's PCEP plugin sends no colour, so the router gives it its default one";
            verdict = deployment.color().isPresent() ? verdict.differing(note) : verdict.and(note);
        } else if (deployment.color().isEmpty() && job.color.isPresent()) {
            verdict = verdict.and("it was given colour " + job.color.orElseThrow());
        }
        if (deployment.match().isPresent()) {
            verdict = verdict.and("PCEP cannot steer its match: steer the traffic on the router"
                + (job.color.isPresent() ? ", by its colour" : ""));
        }
        if (!job.told.equals(Optional.of(verdict))) {
            job.told = Optional.of(verdict);
            tally.status(deployment.id(), place(job), verdict);
        }
    }

    private Part.Place place(Job job) {
        return new Part.Place(node, job.key);
    }

    private Job job(String key, IntentId id) {
        return job(key, id.kind() != IntentKind.ROUTER_LSP);
    }

    private Job job(Report report) {
        return SymbolicNames.parse(report.name()).map(ours -> job(ours.stem(), true))
            .orElseGet(() -> job(SymbolicNames.atNode(node, SymbolicNames.shown(report)), false));
    }

    /** Returns a job, which is then due. */
    private Job job(String key, boolean ours) {
        var job = jobs.computeIfAbsent(key, unused -> new Job(key, ours, lane));
        agenda.now(job);
        return job;
    }
}
