/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.wayline.api.device.Aggregate;
import org.wayline.api.intent.Route;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.qos.Assignment;
import org.wayline.engine.qos.Rebalancing;
import org.wayline.engine.traffic.Traffic;

/**
 * Decides when congested classes move together. The search is dear, so it runs seldom; its result is then held
 * against the following observations, and carried out if it stays a real gain. While congestion goes on, the pauses
 * between searches grow, until new traffic appears.
 */
final class JointMoves {
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(4);
    private static final int MOST_DOUBLINGS = 4;
    private static final int MOST_MEMBERS = 48;
    /** Each placement searches all links, so a larger network moves fewer classes at once. */
    private static final int MEMBERS_TIMES_LINKS = 16_000;

    /** Shorter than for one class: packets are being dropped, and counters are less noisy than probes. */
    private final Streak gain = new Streak(2, Duration.ofSeconds(3));
    private Map<Aggregate, Assignment> pending = Map.of();
    private Set<Aggregate> known = Set.of();
    private Instant restsSince = Instant.MIN;
    private int searches;

    void pause() {
        pending = Map.of();
        gain.end();
    }

    boolean isAboutToMove(Aggregate aggregate) {
        return pending.containsKey(aggregate);
    }

    /** Returns the moves to make now, given the classes that have traffic and fresh measurements. */
    Map<Aggregate, Review.Better> review(Review review, Map<Aggregate, Member> members, Instant now) {
        if (!known.containsAll(members.keySet())) {
            searches = 0;
        }
        known = Set.copyOf(members.keySet());
        var pause = FIRST_PAUSE.multipliedBy(1L << Math.clamp(searches - 1L, 0, MOST_DOUBLINGS));
        if (pending.isEmpty() && now.isBefore(restsSince.plus(pause))) {
            return Map.of();
        }
        var traffic = review.traffic();
        var chosen = choose(traffic, members);
        var present = chosen.stream().map(aggregate -> members.get(aggregate).assignment()).toList();
        var rebalancing = new Rebalancing(traffic, present);
        if (!rebalancing.isCongested()) {
            pause();
            searches = 0;
            return Map.of();
        }
        var proposed = pending.isEmpty() ? rebalancing.search(present) : chosen.stream()
            .map(aggregate -> asPending(aggregate, members.get(aggregate).assignment(), traffic.graph())).toList();
        var reason = rebalancing.gain(proposed);
        if (gain.note(reason.isPresent(), now)) {
            // The first search may have seen the traffic only as it began.
            var refined = rebalancing.search(proposed);
            var moves = new LinkedHashMap<Aggregate, Review.Better>();
            differing(chosen, present, rebalancing.gain(refined).isPresent() ? refined : proposed)
                .forEach((aggregate, next) -> review.rate(aggregate.intent(), members.get(aggregate).part(),
                    routes(aggregate, next)).ifPresent(placement -> moves.put(aggregate, new Review.Better(placement,
                        QosIntent.reason(aggregate.trafficClass().orElseThrow(), reason.orElseThrow())))));
            rest(now);
            return moves;
        }
        if (reason.isPresent()) {
            pending = differing(chosen, present, proposed);
        } else {
            rest(now);
        }
        return Map.of();
    }

    private void rest(Instant now) {
        pause();
        restsSince = now;
        searches++;
    }

    /** Takes the classes that are about to move, then those on the fullest links, the largest first. */
    private List<Aggregate> choose(Traffic traffic, Map<Aggregate, Member> members) {
        var pressures = new HashMap<Aggregate, Double>();
        members.forEach((aggregate, member) -> pressures.put(aggregate,
            isAboutToMove(aggregate) ? Double.MAX_VALUE : Rebalancing.pressure(traffic, member.assignment())));
        return members.keySet().stream().sorted(Comparator.<Aggregate>comparingDouble(pressures::get)
            .thenComparingLong(aggregate -> members.get(aggregate).assignment().kbps()).reversed())
            .limit(Math.min(MOST_MEMBERS, MEMBERS_TIMES_LINKS / Math.max(1, traffic.graph().linkCount()))).toList();
    }

    private Assignment asPending(Aggregate aggregate, Assignment present, Graph graph) {
        var planned = pending.get(aggregate);
        return planned != null && planned.request().equals(present.request()) && planned.holds(graph)
            ? present.on(planned.paths()) : present;
    }

    private static Map<Aggregate, Assignment> differing(List<Aggregate> chosen, List<Assignment> present,
            List<Assignment> proposed) {
        var differing = new LinkedHashMap<Aggregate, Assignment>();
        IntStream.range(0, chosen.size()).filter(i -> !present.get(i).goesAs(proposed.get(i)))
            .forEach(i -> differing.put(chosen.get(i), proposed.get(i)));
        return differing;
    }

    private static List<Route> routes(Aggregate aggregate, Assignment assignment) {
        return assignment.paths().stream()
            .map(path -> new Route(aggregate.trafficClass(), path.weight(), Route.over(path.path().links()))).toList();
    }

    /** One class of a policy, as an intent and as traffic. */
    record Member(QosIntent part, Assignment assignment) {
    }
}
