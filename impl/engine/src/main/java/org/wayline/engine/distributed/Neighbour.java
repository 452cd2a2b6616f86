/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.distributed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import org.wayline.engine.distributed.Message.Advertisement;

/**
 * What a node knows of one SR node that is one segment away.
 *
 * <p>The delay is half the round trip, as the nodes share no clock, and the least of the last five: a busy host only
 * ever adds to a round trip, while a standing queue shows in all five.
 */
final class Neighbour {
    private static final int SAMPLES = 5;
    /** Bounds the memory that one neighbour can take. */
    private static final int MAX_PLANS = 16_384;

    private record Heard(Plan plan, long atMicros) {
    }

    private final String name;
    private final Settings settings;
    private final Deque<Long> samples = new ArrayDeque<>();
    private final NavigableMap<String, Heard> heard = new TreeMap<>();
    private final Map<String, Damping> damping = new HashMap<>();
    private long repliedMicros;
    private long round = Long.MIN_VALUE;

    Neighbour(String name, Settings settings) {
        this.name = name;
        this.settings = settings;
    }

    void replied(long roundTripMicros, long nowMicros) {
        if (samples.size() == SAMPLES) {
            samples.removeFirst();
        }
        samples.addLast(roundTripMicros / 2);
        repliedMicros = nowMicros;
    }

    void advertised(Advertisement part, String listener, long nowMicros) {
        if (part.round() < round) {
            return;
        }
        round = part.round();
        (part.until().isEmpty() ? heard.tailMap(part.from()) : heard.subMap(part.from(), part.until())).clear();
        for (Plan plan : part.plans()) {
            List<String> waypoints = plan.waypoints();
            if (plan.length() < settings.lengthLimit() && heard.size() < MAX_PLANS && !waypoints.contains(listener)
                    && !waypoints.contains(name) && Set.copyOf(waypoints).size() == plan.length()) {
                heard.put(plan.key(), new Heard(plan, nowMicros));
            }
        }
    }

    void restarted() {
        round = Long.MIN_VALUE;
    }

    OptionalLong delayMicros() {
        return samples.stream().mapToLong(Long::longValue).min();
    }

    /** Ages what was heard, charges what has changed, and returns the plans through this neighbour. */
    List<Offer> review(long nowMicros) {
        if (nowMicros - repliedMicros > settings.deadMicros()) {
            samples.clear();
        }
        heard.values().removeIf(entry -> nowMicros - entry.atMicros > settings.holdMicros());
        var plans = new ArrayList<Plan>();
        delayMicros().ifPresent(delay -> {
            plans.add(new Plan(List.of(name), delay));
            heard.values().forEach(entry -> plans.add(entry.plan.behind(name, delay)));
        });

        var delays = new HashMap<String, Long>();
        plans.forEach(plan -> delays.merge(plan.destination(), plan.delayMicros(), Math::min));
        delays.forEach((destination, delay) ->
            damping.computeIfAbsent(destination, key -> new Damping()).present(delay, nowMicros));
        damping.entrySet().removeIf(entry -> {
            if (delays.containsKey(entry.getKey())) {
                return false;
            }
            entry.getValue().absent(nowMicros);
            return entry.getValue().penalty() == 0 || damping.size() > 2 * MAX_PLANS;
        });
        return plans.stream().map(plan -> {
            Damping state = damping.get(plan.destination());
            return new Offer(plan, state.penalty(), state.suppressed());
        }).toList();
    }
}
