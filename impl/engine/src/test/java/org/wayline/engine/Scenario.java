/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.wayline.api.network.Adjacency;
import org.wayline.api.network.LabelRange;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Router;
import org.wayline.api.request.Affinities;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.Objective;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Reservations;

/**
 * A random network with bookings and constraints, and the brute force that judges paths in it. It shares no code with
 * the algorithms.
 *
 * @param booked each link's own booking, without its siblings'
 */
public record Scenario(Network network, Map<String, Long> booked, long kbps, OptionalLong maxDelayMicros,
        Constraints constraints) {
    /** The order in which constraints are called binding. */
    public static final List<Constraint> KINDS = List.of(Constraint.MISSING_SID, Constraint.SIDS, Constraint.DELAY,
        Constraint.LOSS, Constraint.HOPS, Constraint.IGP_COST, Constraint.TE_COST, Constraint.BANDWIDTH,
        Constraint.EXCLUSIONS, Constraint.WAYPOINTS);

    public Scenario {
        booked = Map.copyOf(booked);
    }

    /** Returns a scenario with one kind of constraint, or a mix. */
    public static Scenario random(Random random) {
        var kinds = EnumSet.of(KINDS.get(random.nextInt(KINDS.size())));
        for (int more = Fixtures.pick(random, 0, 1, 1, 2, 4, 8); more > 0; more--) {
            kinds.add(KINDS.get(random.nextInt(KINDS.size())));
        }
        var network = network(random, kinds.contains(Constraint.MISSING_SID));
        var booked = new HashMap<String, Long>();
        network.links().forEach(link -> booked.put(link.id(), (long) Fixtures.pick(random, 0, 0, 0, 1, 3)));
        return new Scenario(network, booked, kinds.contains(Constraint.BANDWIDTH) ? 1 + random.nextInt(9) : 0,
            kinds.contains(Constraint.DELAY) ? Fixtures.delayBound(random) : OptionalLong.empty(),
            constraints(random, network, kinds));
    }

    public static Network network(Random random, boolean withSids) {
        var plain = Fixtures.random(random);
        boolean flat = random.nextBoolean();
        var nodes = plain.nodes().stream().map(node -> !withSids ? node : node.withRouter(new Router(Optional.empty(),
            Optional.empty(), random.nextInt(3) == 0 ? OptionalInt.empty() : OptionalInt.of(random.nextInt(6)),
            random.nextInt(3) > 0 ? List.of() : List.of(new LabelRange(100, 101), new LabelRange(200, 200)))));
        var links = plain.links().stream().map(link -> link.toBuilder().igpMetric(flat ? 1 : link.igpMetric())
            .affinity(random.nextInt(8)).srlgs(Set.of((long) random.nextInt(5)))
            .adjacency(new Adjacency(random.nextBoolean() ? OptionalInt.of(5000) : OptionalInt.empty(),
                Optional.empty(), Optional.empty(), Optional.of("lan").filter(lan -> random.nextInt(3) == 0)))
            .build());
        return new Network(nodes.toList(), links.toList());
    }

    public static Constraints constraints(Random random, Network network, Set<Constraint> kinds) {
        var builder = Constraints.builder();
        int size = network.nodes().size();
        for (var kind : kinds) {
            switch (kind) {
                case LOSS -> builder.maxLossPpm(OptionalLong.of(Fixtures.pick(random, 0, 137, 1150, 10_000, 250_000)));
                case HOPS -> builder.maxHops(OptionalLong.of(1 + random.nextInt(3)));
                case IGP_COST -> builder.maxIgpCost(OptionalLong.of(random.nextInt(6)));
                case TE_COST -> builder.maxTeCost(OptionalLong.of(random.nextInt(5)));
                case WAYPOINTS -> builder.waypoints(random.ints(Fixtures.pick(random, 1, 1, 2, 3), 0, 3 * size)
                    .mapToObj(draw -> "n" + (draw < size ? draw : 2 + draw % (size - 2))).toList());
                case EXCLUSIONS -> {
                    exclude(random, network, builder);
                    exclude(random, network, builder);
                }
                default -> {
                    // The others are not part of the constraints.
                }
            }
        }
        return builder.build();
    }

    private static Constraints.Builder exclude(Random random, Network network, Constraints.Builder builder) {
        return switch (random.nextInt(4)) {
            case 0 -> builder.affinities(new Affinities(Fixtures.pick(random, 0, 3, 6), Fixtures.pick(random, 0, 0, 5),
                Fixtures.pick(random, 0, 0, 2)));
            case 1 -> builder.excludedNodes(Set.of("n" + random.nextInt(8)));
            case 2 -> builder.excludedLinks(random.ints(3, 1, network.links().size() + 1).mapToObj(i -> "l" + i)
                .toList());
            default -> builder.excludedSrlgs(Set.of((long) random.nextInt(5)));
        };
    }

    public Reservations reservations() {
        return Reservations.none(network).plus(booked);
    }

    /**
     * Returns the constraints that some branch breaks, each with the nearest value that all meet, or else -1.
     *
     * @param load the kbit/s on each link for a bandwidth
     */
    public Map<Constraint, Long> faults(List<List<Link>> branches, LongFunction<Map<Link, Long>> load) {
        var faults = new EnumMap<Constraint, Long>(Constraint.class);
        for (var path : branches) {
            note(faults, Constraint.DELAY, Fixtures.sum(path, Objective.DELAY), maxDelayMicros);
            note(faults, Constraint.IGP_COST, Fixtures.sum(path, Objective.IGP), constraints.maxIgpCost());
            note(faults, Constraint.TE_COST, Fixtures.sum(path, Objective.TE), constraints.maxTeCost());
            note(faults, Constraint.HOPS, path.size(), constraints.maxHops());
            double delivered = path.stream().mapToDouble(link -> 1 - link.lossPpm() / 1e6)
                .reduce(1, (x1, x2) -> x1 * x2);
            note(faults, Constraint.LOSS, Math.round(1e6 * (1 - delivered)), constraints.maxLossPpm());
            if (path.stream().anyMatch(this::isExcluded)) {
                faults.put(Constraint.EXCLUSIONS, -1L);
            }
            if (!passesWaypoints(path)) {
                faults.put(Constraint.WAYPOINTS, -1L);
            }
        }
        for (long width = kbps; width > 0 && !fits(load.apply(width)); width--) {
            faults.put(Constraint.BANDWIDTH, width - 1);
        }
        return faults;
    }

    /** Checks what verifying a path said, given its faults. */
    public static void checkVerdict(Outcome<?> verdict, Map<Constraint, Long> faults) {
        if (verdict instanceof Outcome.NoPath<?> none) {
            assertThat(faults).containsEntry(none.binding(), none.nearest().orElse(-1));
        } else {
            assertThat(faults).isEmpty();
        }
    }

    /** Checks an explanation against the faults of all paths that a request could allow, and returns its kind. */
    public String checkExplanation(Outcome.NoPath<?> none, List<Map<Constraint, Long>> faults) {
        for (var kind : KINDS) {
            var values = faults.stream().filter(each -> each.keySet().equals(Set.of(kind)))
                .mapToLong(each -> each.get(kind)).summaryStatistics();
            if (values.getCount() > 0) {
                assertThat(none.binding()).isEqualTo(kind);
                assertThat(none.nearest().orElse(-1))
                    .isEqualTo(kind == Constraint.BANDWIDTH ? values.getMax() : values.getMin());
                return kind.name();
            }
        }
        boolean connected = !Fixtures.paths(network, Fixtures.FROM, Fixtures.TO).isEmpty();
        assertThat(none.nearest()).isEmpty();
        assertThat(none.binding()).isIn(connected ? KINDS : List.of(Constraint.CONNECTIVITY));
        return connected ? "several" : "disconnected";
    }

    private static void note(Map<Constraint, Long> faults, Constraint kind, long value, OptionalLong bound) {
        if (value > bound.orElse(Long.MAX_VALUE)) {
            faults.merge(kind, value, Math::max);
        }
    }

    private boolean isExcluded(Link link) {
        var wanted = constraints.affinities();
        return !wanted.admit(link.affinity()) || constraints.excludedLinks().contains(link.id())
            || Stream.of(link.source(), link.destination()).anyMatch(constraints.excludedNodes()::contains)
            || link.srlgs().stream().anyMatch(constraints.excludedSrlgs()::contains);
    }

    private boolean passesWaypoints(List<Link> path) {
        var rest = Stream.concat(Stream.of(path.getFirst().source()), path.stream().map(Link::destination)).toList();
        for (var waypoint : constraints.waypoints()) {
            if (!rest.contains(waypoint)) {
                return false;
            }
            rest = rest.subList(rest.indexOf(waypoint), rest.size());
        }
        return true;
    }

    private boolean fits(Map<Link, Long> load) {
        return load.keySet().stream().allMatch(link -> link.capacityKbps() >= network.links().stream()
            .filter(other -> share(link, other))
            .mapToLong(other -> booked.get(other.id()) + load.getOrDefault(other, 0L)).sum());
    }

    /** Tells whether two links draw on the same bandwidth. */
    private static boolean share(Link first, Link second) {
        return first.id().equals(second.id()) || first.source().equals(second.source())
            && first.adjacency().lan().isPresent() && first.adjacency().lan().equals(second.adjacency().lan());
    }
}
