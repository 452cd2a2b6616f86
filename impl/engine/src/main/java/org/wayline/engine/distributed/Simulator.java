/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.distributed;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import org.wayline.api.InvalidInputException;
import org.wayline.engine.distributed.Message.Advertisement;

/**
 * Runs a network of {@link SrNode}s in simulated time. The same seed gives the same run.
 *
 * <p>The channel loses any message with one probability. It holds advertisements back by a random time, so that they
 * overtake each other, and splits them as a datagram's size would. Probes take exactly the segment's delay. Nodes
 * measure round trips, so each sees the mean of a segment's two directions.
 */
public final class Simulator {
    /** The present delay of each segment. It is asked for every message, so it may change between runs. */
    @FunctionalInterface
    public interface Delays {
        /** Returns the one-way delay in microseconds, or a negative number while the segment is down. */
        long micros(String from, String to);
    }

    /**
     * The faults of the channel.
     *
     * @param loss the share of messages that are lost, from 0 to 1
     * @param reorderMicros the longest time by which an advertisement is held back
     */
    public record Channel(double loss, long reorderMicros) {
        public static final Channel PERFECT = new Channel(0, 0);
    }

    private record Event(long atMicros, long order, Runnable action) {
    }

    private static final int PLANS_PER_MESSAGE = 16;
    private static final long PATIENCE_MICROS = 600_000_000;

    private final Map<String, SrNode> nodes = new TreeMap<>();
    private final Map<String, List<Plan>> lastSeen = new HashMap<>();
    private final Queue<Event> events =
        new PriorityQueue<>(Comparator.comparingLong(Event::atMicros).thenComparingLong(Event::order));
    private final Delays delays;
    private final Settings settings;
    private final Channel channel;
    private final SplittableRandom random;
    private long nowMicros;
    private long changedMicros;
    private long scheduled;

    /**
     * Starts all nodes, each at a random moment of the first probe interval.
     *
     * @param neighbours for each SR node, those one segment away; a pair needs to be named in one direction only
     */
    public Simulator(Map<String, ? extends Collection<String>> neighbours, Delays delays, Settings settings,
            Channel channel, long seed) {
        this.delays = delays;
        this.settings = settings;
        this.channel = channel;
        random = new SplittableRandom(seed);
        var mutual = new TreeMap<String, Set<String>>();
        neighbours.forEach((name, others) -> {
            mutual.computeIfAbsent(name, key -> new TreeSet<>()).addAll(others);
            others.forEach(other -> mutual.computeIfAbsent(other, key -> new TreeSet<>()).add(name));
        });
        mutual.forEach((name, others) -> {
            nodes.put(name, new SrNode(name, others, settings));
            schedule(random.nextLong(settings.probeMicros()), () -> tick(name));
        });
    }

    public void run(long micros) {
        long end = nowMicros + micros;
        while (!events.isEmpty() && events.peek().atMicros <= end) {
            Event event = events.remove();
            nowMicros = event.atMicros;
            event.action.run();
        }
        nowMicros = end;
    }

    /**
     * Runs until no node's offers have changed, or been suppressed, for as long as a stale plan can live.
     *
     * @return the simulated microseconds until the last change
     * @throws IllegalStateException if the network has not settled after ten simulated minutes
     */
    public long converge() {
        long start = nowMicros;
        changedMicros = start;
        while (nowMicros - changedMicros <= settings.holdMicros() + channel.reorderMicros + settings.refreshMicros()) {
            if (nowMicros - start > PATIENCE_MICROS) {
                throw new IllegalStateException("The network has not settled after ten simulated minutes.");
            }
            run(settings.probeMicros());
        }
        return changedMicros - start;
    }

    public SrNode node(String name) {
        SrNode node = nodes.get(name);
        if (node == null) {
            throw new InvalidInputException("There is no SR node " + name + ".");
        }
        return node;
    }

    /** Returns a headend's list, by the rules of {@link Choice}; a target of 0 asks for the fastest. */
    public Optional<Plan> choose(String headend, String destination, long targetMicros, int sidLimit) {
        return node(headend).choose(destination, targetMicros, sidLimit);
    }

    private void tick(String name) {
        SrNode node = nodes.get(name);
        var parts = new IdentityHashMap<Advertisement, List<Advertisement>>();
        for (SrNode.Outgoing outgoing : node.tick(nowMicros)) {
            if (outgoing.message() instanceof Advertisement table) {
                parts.computeIfAbsent(table, whole -> whole.split(plan -> 1, PLANS_PER_MESSAGE)).forEach(part ->
                    send(name, outgoing.neighbour(), part, random.nextLong(channel.reorderMicros + 1)));
            } else {
                send(name, outgoing.neighbour(), outgoing.message(), 0);
            }
        }
        List<Offer> offers = node.destinations().stream().map(node::offers).flatMap(List::stream).toList();
        List<Plan> plans = offers.stream().map(Offer::plan).toList();
        if (!plans.equals(lastSeen.put(name, plans)) || offers.stream().anyMatch(Offer::suppressed)) {
            changedMicros = nowMicros;
        }
        schedule(settings.probeMicros(), () -> tick(name));
    }

    private void send(String from, String to, Message message, long heldMicros) {
        long delay = delays.micros(from, to);
        if (delay >= 0 && random.nextDouble() >= channel.loss) {
            schedule(delay + heldMicros, () ->
                nodes.get(to).receive(from, message, nowMicros).ifPresent(answer -> send(to, from, answer, 0)));
        }
    }

    private void schedule(long afterMicros, Runnable action) {
        events.add(new Event(nowMicros + afterMicros, scheduled++, action));
    }
}
