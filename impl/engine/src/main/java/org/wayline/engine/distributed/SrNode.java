/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.distributed;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.engine.distributed.Message.Advertisement;
import org.wayline.engine.distributed.Message.Probe;
import org.wayline.engine.distributed.Message.Reply;

/**
 * One SR node of the distributed algorithm (Lai 2022, chapter 4), which finds waypoint lists that meet a delay target
 * with no controller. A node probes the SR nodes one segment away, adds their advertised plans to those delays, keeps
 * the best plan for each destination, and advertises in turn. A tick takes O(p log p) for the p plans heard. The
 * caller brings the time and carries the messages, from one thread.
 *
 * <p>Where the thesis is silent, or would fail:
 * <ul>
 * <li>It advertises only the previous waypoint, so nothing stops a loop. We advertise whole lists, and a node refuses
 * those that name it. A stale list grows with each node that repeats it, and dies at the length limit.
 * <li>A node's best plan may be too long for its neighbour to extend. So it also advertises each slower plan that is
 * shorter, which makes the table the exact optimum under any length limit.
 * <li>It never removes a neighbour or a plan. We age both, by {@link Settings}.
 * <li>Penalties belong to a destination through one neighbour, as in BGP, so a flapping way does not hide a calm one.
 * <li>It finds the neighbours by probing all nodes, and has the first SR node on the way absorb a probe. We are given
 * them. Destinations are not aggregated.
 * </ul>
 */
public final class SrNode {
    /** A message for a neighbour. */
    public record Outgoing(String neighbour, Message message) {
    }

    private static final long MAX_ROUND_TRIP_MICROS = 60_000_000;
    private static final Comparator<Plan> SHORTEST = Comparator.comparingInt(Plan::length).thenComparing(Plan.FASTEST);

    private final String name;
    private final Settings settings;
    private final SortedMap<String, Neighbour> neighbours = new TreeMap<>();
    private SortedMap<String, List<Offer>> offers = new TreeMap<>();
    private List<List<String>> advertisedLists = List.of();
    private long advertisedMicros;
    private long round;

    public SrNode(String name, Collection<String> neighbours, Settings settings) {
        if (neighbours.contains(name)) {
            throw new InvalidInputException("The node " + name + " cannot be its own neighbour.");
        }
        this.name = name;
        this.settings = settings;
        neighbours.forEach(neighbour -> this.neighbours.put(neighbour, new Neighbour(neighbour, settings)));
    }

    /** Takes in a message, and returns the answer to send back at once. A stranger's message is ignored. */
    public Optional<Message> receive(String sender, Message message, long nowMicros) {
        Neighbour neighbour = neighbours.get(sender);
        if (neighbour != null) {
            switch (message) {
                case Probe probe -> {
                    return Optional.of(new Reply(probe.sentMicros()));
                }
                case Reply reply -> {
                    if (reply.sentMicros() <= nowMicros && reply.sentMicros() >= nowMicros - MAX_ROUND_TRIP_MICROS) {
                        neighbour.replied(nowMicros - reply.sentMicros(), nowMicros);
                    }
                }
                case Advertisement part -> neighbour.advertised(part, name, nowMicros);
            }
        }
        return Optional.empty();
    }

    /** Notes that a neighbour has started anew, and so counts its rounds from the beginning. */
    public void restarted(String neighbour) {
        Optional.ofNullable(neighbours.get(neighbour)).ifPresent(Neighbour::restarted);
    }

    /** Updates the table from all that was received, and returns the probes and then the advertisements to send. */
    public List<Outgoing> tick(long nowMicros) {
        offers = new TreeMap<>();
        var outgoing = new ArrayList<Outgoing>();
        neighbours.forEach((id, neighbour) -> {
            outgoing.add(new Outgoing(id, new Probe(nowMicros)));
            for (Offer offer : neighbour.review(nowMicros)) {
                offers.computeIfAbsent(offer.plan().destination(), key -> new ArrayList<>()).add(offer);
            }
        });
        List<Plan> plans = worthAdvertising();
        List<List<String>> lists = plans.stream().map(Plan::waypoints).toList();
        if (round == 0 || !lists.equals(advertisedLists) || nowMicros - advertisedMicros >= settings.refreshMicros()) {
            advertisedLists = lists;
            advertisedMicros = nowMicros;
            var table = new Advertisement(++round, plans);
            neighbourDelaysMicros().keySet().forEach(id -> outgoing.add(new Outgoing(id, table)));
        }
        return outgoing;
    }

    /** Returns the delay to each neighbour that is alive. */
    public SortedMap<String, Long> neighbourDelaysMicros() {
        var delays = new TreeMap<String, Long>();
        neighbours.forEach((id, neighbour) -> neighbour.delayMicros().ifPresent(delay -> delays.put(id, delay)));
        return delays;
    }

    /** Returns the destinations that any neighbour offers, suppressed or not. */
    public Set<String> destinations() {
        return Collections.unmodifiableSet(offers.keySet());
    }

    /** Returns every known plan to a destination. */
    public List<Offer> offers(String destination) {
        return Collections.unmodifiableList(offers.getOrDefault(destination, List.of()));
    }

    /** Returns the table's entry for a destination: the fastest plan that is not suppressed. */
    public Optional<Plan> best(String destination) {
        return usable(destination).min(Plan.FASTEST);
    }

    /** Returns the plan that this node picks as a headend, by the rules of {@link Choice}. */
    public Optional<Plan> choose(String destination, long targetMicros, int sidLimit) {
        return Choice.among(offers(destination), targetMicros, sidLimit, List.of());
    }

    private Stream<Plan> usable(String destination) {
        return offers(destination).stream().filter(offer -> !offer.suppressed()).map(Offer::plan);
    }

    private List<Plan> worthAdvertising() {
        var front = new ArrayList<Plan>();
        for (String destination : offers.keySet()) {
            long toBeat = Long.MAX_VALUE;
            for (Plan plan : usable(destination).sorted(SHORTEST).toList()) {
                if (plan.delayMicros() < toBeat && plan.length() < settings.lengthLimit()) {
                    front.add(plan);
                    toBeat = plan.delayMicros();
                }
            }
        }
        return front;
    }
}
