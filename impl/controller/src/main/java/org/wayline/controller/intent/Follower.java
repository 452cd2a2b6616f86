/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.Observation;
import org.wayline.api.intent.IntentId;

/**
 * Moves the healthy intents of a live network for a real gain that lasts, and gives a path back to those that lost
 * theirs to a measurement. Each class of a policy moves on its own. One observation pays for a bounded number of
 * searches: the urgent first, then those that have waited longest.
 */
final class Follower {
    static final int REVIEWS = 256;
    /** Those that are ready to move answer each other's moves in the books this often, before any device is told. */
    private static final int ROUNDS = 3;
    private static final Placement NOWHERE = new Placement(List.of(), Optional.empty());
    private static final Logger LOG = LoggerFactory.getLogger(Follower.class);

    private final Ledger ledger;
    private final Consumer<IntentId> repair;
    private final Excesses excesses = new Excesses();
    private final JointMoves jointMoves = new JointMoves();
    private Map<Aggregate, Watch> watches = Map.of();

    Follower(Ledger ledger, Consumer<IntentId> repair) {
        this.ledger = ledger;
        this.repair = repair;
    }

    /** Forgets the gains that were being timed. */
    void pause() {
        watches.values().forEach(Watch::pause);
        jointMoves.pause();
    }

    void follow(Observation observation, Instant now) {
        var review = new Review(ledger, observation);
        var parts = parts(now);
        moveJointly(review, parts, now);
        var due = parts.stream().filter(part -> part.watch().isDue(now))
            .sorted(Comparator.comparingInt(Part::urgency).thenComparing(part -> part.watch().reviewedAt()))
            .limit(REVIEWS).toList();
        // All are judged before any moves, so that a gain has lasted on the network and not only in the books.
        var ready = due.stream().filter(part -> part.watch().reviewed(change(review, part).isPresent(), now))
            .filter(part -> !jointMoves.isAboutToMove(part.aggregate()))
            .sorted(Comparator.comparingInt(Part::rank)).toList();
        var reasons = new HashMap<Aggregate, String>();
        boolean moved = true;
        for (int i = 0; i < ROUNDS && moved; i++) {
            moved = false;
            for (var part : ready) {
                var change = change(review, part);
                change.ifPresent(found -> found.accept(reasons));
                moved |= change.isPresent();
            }
        }
        ready.forEach(part -> part.watch().track(placement(part.aggregate()), now));
        excesses.mark(ledger, now);
    }

    private void moveJointly(Review review, List<Part> parts, Instant now) {
        var members = new LinkedHashMap<Aggregate, JointMoves.Member>();
        for (var part : parts) {
            long kbps = ledger.traffic().kbps(part.aggregate());
            var routes = ledger.traffic().carrying(part.aggregate());
            if (kbps > 0 && part.intent() instanceof QosIntent qos
                    && review.rate(part.aggregate().intent(), qos, routes).isPresent()) {
                qos.assignment(ledger.scene().profiles(), kbps, routes)
                    .ifPresent(assignment -> members.put(part.aggregate(), new JointMoves.Member(qos, assignment)));
            }
        }
        jointMoves.review(review, members, now).forEach((aggregate, better) -> {
            move(aggregate, better.placement(), better.reason());
            watches.get(aggregate).track(placement(aggregate), now);
        });
    }

    /** Returns the parts of all valid intents, senior first, and brings their watches up to date. */
    private List<Part> parts(Instant now) {
        var parts = new ArrayList<Part>();
        for (var id : ledger.bySeniority(ledger.ids())) {
            var tracked = ledger.get(id).orElseThrow();
            if (!(tracked.standing() instanceof Standing.Rejected)) {
                tracked.intent().parts(ledger.scene().profiles()).forEach((trafficClass, intent) -> {
                    var aggregate = new Aggregate(id, trafficClass);
                    var placement = placement(aggregate);
                    var watch = watches.containsKey(aggregate) ? watches.get(aggregate) : new Watch(placement);
                    watch.track(placement, now);
                    parts.add(new Part(aggregate, intent, watch, watch.urgency(), parts.size()));
                });
            }
        }
        watches = parts.stream().collect(Collectors.toMap(Part::aggregate, Part::watch));
        return parts;
    }

    // A fault in one computation must not keep the other intents from following.
    @SuppressWarnings("checkstyle:IllegalCatch")
    private Optional<Consumer<Map<Aggregate, String>>> change(Review review, Part part) {
        var aggregate = part.aggregate();
        var routes = placement(aggregate).routes();
        try {
            if (routes.isEmpty()) {
                return review.findsPath(aggregate, part.intent())
                    ? Optional.of(reasons -> repair.accept(aggregate.intent())) : Optional.empty();
            }
            // The first reason is the one that speaks of the routes on the devices.
            return review.findBetter(aggregate, part.intent(), routes).map(better -> reasons ->
                move(aggregate, better.placement(), reasons.computeIfAbsent(aggregate, key -> better.reason())));
        } catch (InvalidInputException e) {
            LOG.debug("{} waits for one of its ends", aggregate.intent(), e);
        } catch (RuntimeException e) {
            LOG.error("Reviewing {} failed", aggregate.intent(), e);
        }
        return Optional.empty();
    }

    private void move(Aggregate aggregate, Placement part, String reason) {
        var tracked = ledger.get(aggregate.intent()).orElseThrow();
        ledger.put(aggregate.intent(), tracked.with(new Standing.Placed(
            tracked.placement().orElseThrow().with(aggregate.trafficClass(), part), Optional.of(reason))));
    }

    private Placement placement(Aggregate aggregate) {
        return ledger.get(aggregate.intent()).flatMap(Tracked::placement).orElse(NOWHERE)
            .part(aggregate.trafficClass());
    }

    /** An intent, or one class of a policy. The rank orders them by seniority, then by class. */
    private record Part(Aggregate aggregate, Intent intent, Watch watch, int urgency, int rank) {
    }
}
