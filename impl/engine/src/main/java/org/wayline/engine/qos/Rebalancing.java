/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.graph.Route;
import org.wayline.engine.traffic.Flow;
import org.wayline.engine.traffic.Gain;
import org.wayline.engine.traffic.Stake;
import org.wayline.engine.traffic.Traffic;

/**
 * Moves several classes at once out of congestion that none of them can leave alone, as when two must trade places.
 * It lowers the total cost of {@link Traffic} by ruin and recreate (Schrimpf et al., 2000): take out a few classes
 * near a queue, put them back one by one with the {@link Balancer}, and keep the result unless it costs more. It keeps
 * each class on one path, where no hash can upset the plan, and only then splits those that gain by it. This is a
 * heuristic with a fixed seed; the number of path searches is linear in the number of classes.
 */
public final class Rebalancing {
    private static final int ATTEMPTS_PER_CLASS = 10;
    private static final int MOST_RUINED = 10;
    private static final int BYSTANDERS = 4;
    /** An attempt centres on the most pressed of this many classes, drawn at random. */
    private static final int CONTESTANTS = 4;
    /** An attempt that costs this little more is kept, so that the search can cross a plateau. */
    private static final double PLATEAU = 1.02;
    /** A class stays put unless its part in the gain is at least this share of a noticeable cost. */
    private static final double WORTH_MOVING = 0.25;

    private final Traffic all;
    private final Traffic rest;
    private final List<Assignment> present;

    /** Prepares to move the given classes, whose traffic is part of all traffic. */
    public Rebalancing(Traffic all, List<Assignment> present) {
        this.all = all;
        this.present = List.copyOf(present);
        rest = all.minus(flows(present));
    }

    /** Returns the utilization of the fullest link that a class crosses. */
    public static double pressure(Traffic all, Assignment assignment) {
        return links(all, assignment).mapToDouble(link -> all.utilization(link, 0)).max().orElseThrow();
    }

    public boolean isCongested() {
        return present.stream().anyMatch(
            one -> appraise(all.minus(List.of(one.flow())), one).meetsQueue(Split.of(all.graph(), one.paths())));
    }

    /** Returns the classes in the same order, on paths that cost no more than those to start from. */
    public List<Assignment> search(List<Assignment> start) {
        return withoutIdleMoves(Stream.of(start, unsplit(start)).map(this::sweep)
            .min(Comparator.comparingDouble(state -> cost(rest, state))).orElseThrow());
    }

    /** Returns in words why the classes should move as proposed, if that is a real gain. */
    public Optional<String> gain(List<Assignment> proposed) {
        var after = rest.plus(flows(proposed));
        var graph = all.graph();
        var doubting = rest.plusUnknown(link -> after.utilization(link, 0) > all.utilization(link, 1)
            ? Appraisal.LOAD_DOUBT * graph.link(link).capacityKbps() : 0);
        var moved = IntStream.range(0, present.size()).filter(i -> !present.get(i).goesAs(proposed.get(i)))
            .mapToObj(present::get).toList();
        if (!Gain.isReal(cost(doubting, present), cost(doubting, proposed),
                moved.stream().mapToDouble(Rebalancing::noticeable).sum() / 2)) {
            return Optional.empty();
        }
        return moved.stream().flatMapToInt(one -> links(all, one))
            .filter(link -> after.utilization(link, 1) < all.utilization(link, 0)).boxed()
            .max(Comparator.comparingDouble(link -> all.utilization(link, 0)))
            .map(link -> Appraisal.full(graph.link(link), all.utilization(link, 0)));
    }

    private List<Assignment> unsplit(List<Assignment> start) {
        var random = new SplittableRandom(0);
        var state = recreate(start, IntStream.range(0, start.size()).boxed()
            .sorted(Comparator.comparingLong(i -> -start.get(i).kbps())).toList(), Balancer::unsplit);
        var best = state;
        double least = cost(rest, best);
        for (int i = ATTEMPTS_PER_CLASS * start.size(); i > 0; i--) {
            var traffic = rest.plus(flows(state));
            var centre = random.ints(CONTESTANTS, 0, start.size()).mapToObj(state::get)
                .max(Comparator.comparingDouble(one -> pressure(traffic, one))).orElseThrow();
            var attempt = recreate(state, near(traffic, state, centre, random), Balancer::unsplit);
            double cost = cost(rest, attempt);
            state = cost < least * PLATEAU ? attempt : state;
            if (cost < least) {
                best = attempt;
                least = cost;
            }
        }
        return best;
    }

    private List<Assignment> sweep(List<Assignment> start) {
        var state = start;
        for (int i = 0; i < start.size(); i++) {
            state = recreate(state, List.of(i), Balancer::leastCostly);
        }
        return state;
    }

    /** Returns some of the classes that share an end or its fullest link with one, the large ones mostly first. */
    private List<Integer> near(Traffic traffic, List<Assignment> state, Assignment centre, SplittableRandom random) {
        var request = centre.request();
        int fullest = links(all, centre).boxed()
            .max(Comparator.comparingDouble(link -> traffic.utilization(link, 0))).orElseThrow();
        var id = all.graph().link(fullest).id();
        var near = IntStream.range(0, state.size())
            .filter(i -> state.get(i).request().source().equals(request.source())
                || state.get(i).request().destination().equals(request.destination())
                || state.get(i).paths().stream().anyMatch(path -> path.path().links().contains(id)))
            .boxed().collect(Collectors.toCollection(ArrayList::new));
        // A few others make the room that these may need.
        random.ints(BYSTANDERS, 0, state.size()).distinct().filter(i -> !near.contains(i)).forEach(near::add);
        Collections.shuffle(near, random);
        var sizes = state.stream().mapToDouble(one -> one.kbps() * random.nextDouble(1, 3)).toArray();
        return near.stream().limit(MOST_RUINED).sorted(Comparator.comparingDouble(i -> -sizes[i])).toList();
    }

    private List<Assignment> recreate(List<Assignment> state, List<Integer> ruined,
            BiFunction<Balancer, List<WeightedPath>, List<WeightedPath>> placing) {
        var next = new ArrayList<>(state);
        var traffic = rest.plus(IntStream.range(0, state.size()).filter(i -> !ruined.contains(i))
            .mapToObj(i -> state.get(i).flow()).toList());
        for (int i : ruined) {
            var one = state.get(i);
            next.set(i, one.on(
                placing.apply(new Balancer(traffic, one.request(), one.profile(), one.kbps()), one.paths())));
            traffic = traffic.plus(List.of(next.get(i).flow()));
        }
        return next;
    }

    private List<Assignment> withoutIdleMoves(List<Assignment> proposed) {
        var kept = proposed;
        for (int i = 0; i < present.size(); i++) {
            var undone = new ArrayList<>(kept);
            undone.set(i, present.get(i));
            if (cost(rest, undone) - cost(rest, kept) < WORTH_MOVING * noticeable(present.get(i))) {
                kept = undone;
            }
        }
        return List.copyOf(kept);
    }

    /** Returns what the classes add to the cost of the other traffic: the sum of what each adds in turn. */
    private static double cost(Traffic others, List<Assignment> state) {
        var traffic = others;
        double sum = 0;
        for (var one : state) {
            sum += one.kbps() * appraise(traffic, one).cost(Split.of(others.graph(), one.paths()));
            traffic = traffic.plus(List.of(one.flow()));
        }
        return sum;
    }

    private static Appraisal appraise(Traffic others, Assignment one) {
        return new Appraisal(others, one.profile().trafficClass(), one.kbps());
    }

    private static double noticeable(Assignment one) {
        return one.kbps() * Stake.of(one.profile().trafficClass()).noticeable();
    }

    private static IntStream links(Traffic traffic, Assignment one) {
        return Split.of(traffic.graph(), one.paths()).routes().stream().flatMapToInt(Route::links);
    }

    private static List<Flow> flows(List<Assignment> state) {
        return state.stream().map(Assignment::flow).toList();
    }
}
