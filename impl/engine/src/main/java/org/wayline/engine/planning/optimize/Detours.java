/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Proposes another way for a demand. For one thread. */
final class Detours {
    /** How often the stops are drawn, not scouted: a split over several paths can beat every single one. */
    private static final double DRAWN = 0.25;
    private static final double LEAST_HASTE = 0.002;
    private static final double MOST_HASTE = 0.5;
    private static final double LENIENCE = 1000;
    private static final int DRAWN_STOPS = 4;
    private static final int LONGEST_STROLL = 4;

    private final Problem problem;
    private final Draft draft;
    private final SplittableRandom random;
    private final Scout scout;
    private final Encoder encoder;

    Detours(Problem problem, Draft draft, SplittableRandom random) {
        this.problem = problem;
        this.draft = draft;
        this.random = random;
        scout = new Scout(problem, draft.pressure);
        encoder = new Encoder(problem, draft);
    }

    /** Returns a way within the goal that is likely to lower the potential by more than the fee, or the same way. */
    Way propose(Way way, double fee) {
        return seek(way, 1, fee, Errand.NO_LINK);
    }

    /** Returns a way within the goal that avoids a link, even a much worse one, or the same way. */
    Way avoid(Way way, int link) {
        return seek(way, LENIENCE, 0, link);
    }

    private Way seek(Way way, double lenience, double fee, int barredLink) {
        var igp = draft.footprints.igp(way.demand);
        double budget = -draft.pressure.remove(way) * lenience - fee;
        var segments = Way.NO_SEGMENTS;
        if (budget > 0) {
            double haste = Schedule.between(LEAST_HASTE, MOST_HASTE, random.nextDouble());
            var errand = new Errand(problem, igp, budget, haste, barredLink);
            var stops = random.nextDouble() < DRAWN ? drawStops(errand, way) : thin(scout.path(errand));
            segments = stops.length == 0 ? segments : encoder.encode(errand, stops);
        }
        draft.pressure.add(way);
        if (segments.length == 0 || Arrays.equals(segments, way.segments)) {
            return way;
        }
        var other = draft.footprints.along(way.demand, segments);
        return problem.allows(other, igp) ? other : way;
    }

    /** Returns the ends of the way's segments, with a few more: neighbours in pairs, near the way or anywhere. */
    private int[] drawStops(Errand errand, Way way) {
        var graph = problem.graph;
        var stops = new ArrayList<Integer>(List.of(errand.source));
        for (int i = 0; i < way.segments.length - 1 && stops.size() < Encoder.MOST_STOPS - DRAWN_STOPS - 1; i++) {
            stops.add(problem.end(way.segments[i]));
        }
        for (int i = 0; i < DRAWN_STOPS / 2; i++) {
            var links = way.footprint.links;
            int node = random.nextInt(LONGEST_STROLL) == 0 ? random.nextInt(graph.nodeCount())
                : graph.source(links[random.nextInt(links.length)]);
            for (int steps = random.nextInt(LONGEST_STROLL); steps > 0; steps--) {
                node = neighbour(node);
            }
            stops.addAll(1 + random.nextInt(stops.size()), List.of(node, neighbour(node)));
        }
        stops.add(errand.target);
        var array = new int[stops.size()];
        Arrays.setAll(array, stops::get);
        return array;
    }

    private int neighbour(int node) {
        var links = problem.graph.outgoing(node);
        return links.length == 0 ? node : problem.graph.destination(links[random.nextInt(links.length)]);
    }

    /** Leaves out stops at random, first those that the IGP would pass anyway on its way between their neighbours. */
    private int[] thin(int[] path) {
        int size = path.length;
        for (int tries = 0; size > Encoder.MOST_STOPS; tries++) {
            int at = 1 + random.nextInt(size - 2);
            var toNext = problem.distancesTo(path[at + 1]);
            if (tries > 2 * path.length
                    || problem.distancesTo(path[at])[path[at - 1]] + toNext[path[at]] == toNext[path[at - 1]]) {
                System.arraycopy(path, at + 1, path, at, --size - at);
            }
        }
        return Arrays.copyOf(path, size);
    }
}
