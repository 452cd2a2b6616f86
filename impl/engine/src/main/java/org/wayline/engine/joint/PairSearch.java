/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.joint;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.wayline.api.request.Disjointness;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.PathPair;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.joint.Risks.Risk;

/**
 * The disjoint pair of least total cost, by conflict-based search (Sharon et al., 2015): where the best two paths share
 * a risk, one or the other must avoid it. Of several conflicts, it splits on the one that raises the cost most. The
 * problem is NP-hard with groups, with bounds, or with different ends.
 *
 * <p>A {@link TwoFlow} gives a lower bound and a first pair. Where no bound is in the way the two meet, and nothing is
 * split. Used once, by one thread.
 */
final class PairSearch {
    /** How many conflicts are tried before a split, except at the first, which tries all. */
    private static final int TRIED_CONFLICTS = 4;

    private final Graph graph;
    private final Risks risks;
    private final List<Searches> sides;
    private final Effort effort;
    /** Whether the two paths can change places. */
    private final boolean twins;
    private final Map<Question, Optional<Leg>> answers = new HashMap<>();
    private final Set<Collection<BitSet>> seen = new HashSet<>();
    private final PriorityQueue<Draft> queue = new PriorityQueue<>(
        Comparator.comparingLong(Draft::cost).thenComparingInt(draft -> draft.conflicts().size()));

    private Draft best;
    private Risk neededByBoth;

    PairSearch(Graph graph, Searches first, Searches second, Disjointness disjointness, Effort effort) {
        this.graph = graph;
        this.effort = effort;
        risks = new Risks(graph, disjointness, first.request(), second.request().source(),
            second.request().destination());
        sides = List.of(first, second);
        twins = first.request().equals(second.request());
    }

    /** Searches on from the best path of each request alone. */
    Outcome<PathPair> from(SrPath first, SrPath second) {
        var root = Draft.of(leg(0, new BitSet(), first), leg(1, new BitSet(), second));
        offer(root);
        long floor = best == null ? seed(root) : 0;
        while (!queue.isEmpty() && isOpen(Math.max(floor, queue.peek().cost())) && effort.allowsMore()) {
            var draft = queue.poll();
            split(draft, draft.equals(root));
        }
        boolean proven = first.proven() && second.proven() && !effort.wasCutShort();
        if (best == null) {
            return effort.wasCutShort() ? Reasons.cutShort() : refusal(root);
        }
        int lead = twins && best.leg(1).path().cost() < best.leg(0).path().cost() ? 1 : 0;
        return new Outcome.Found<>(new PathPair(Searches.marked(best.leg(lead).path(), proven),
            Searches.marked(best.leg(1 - lead).path(), proven)));
    }

    /** Looks for a first pair, and returns a cost that no pair is below. */
    private long seed(Draft root) {
        var flow = new TwoFlow(graph, risks, sides.getFirst(), sides.getLast()).cheapest();
        if (flow.isEmpty()) {
            // One link or node is then on every path of both, which the first split finds and names.
            return 0;
        }
        long floor = flow.orElseThrow().cost();
        for (int side = 0; side < 2; side++) {
            for (var room : flow.orElseThrow().paths()) {
                if (isOpen(floor)) {
                    complete(side, search(side, risks.links(risks.of(room))));
                }
            }
            if (isOpen(floor)) {
                complete(side, Optional.of(root.leg(side)));
            }
        }
        return floor;
    }

    /** Keeps one path, and offers it with the best that is apart from it. */
    private void complete(int side, Optional<Leg> kept) {
        kept.ifPresent(leg -> search(1 - side, risks.links(leg.risks()))
            .ifPresent(other -> offer(side == 0 ? Draft.of(leg, other) : Draft.of(other, leg))));
    }

    private void split(Draft draft, boolean root) {
        var conflicts = draft.conflicts();
        int count = root ? conflicts.size() : Math.min(conflicts.size(), TRIED_CONFLICTS);
        List<Draft> chosen = List.of();
        long highest = -1;
        for (int i = 0; i < count && isOpen(highest) && effort.allowsMore(); i++) {
            var risk = conflicts.get(i * (conflicts.size() - 1) / Math.max(1, count - 1));
            var children = Stream.of(0, 1).flatMap(side -> avoid(draft, side, risk).stream()).toList();
            if (children.isEmpty()) {
                neededByBoth = root ? risk : null;
                return;
            }
            children.stream().filter(child -> child.conflicts().isEmpty()).forEach(this::offer);
            long least = children.stream().mapToLong(Draft::cost).min().orElseThrow();
            if (least > highest || least == highest && children.size() < chosen.size()) {
                highest = least;
                chosen = children;
            }
        }
        chosen.forEach(this::offer);
        // So that a search which is cut short has a good pair to show.
        int side = seen.size() % 2;
        complete(side, Optional.of(draft.leg(side)));
    }

    private Optional<Draft> avoid(Draft draft, int side, Risk risk) {
        var avoided = risks.links(List.of(risk));
        avoided.or(draft.leg(side).avoided());
        return search(side, avoided).map(leg -> side == 0 ? Draft.of(leg, draft.leg(1)) : Draft.of(draft.leg(0), leg));
    }

    private void offer(Draft draft) {
        if (!isOpen(draft.cost())) {
            return;
        }
        var avoided = List.of(draft.leg(0).avoided(), draft.leg(1).avoided());
        if (draft.conflicts().isEmpty()) {
            best = draft;
        } else if (seen.add(twins ? Set.copyOf(avoided) : avoided)) {
            queue.add(draft);
        }
    }

    private boolean isOpen(long cost) {
        return best == null || cost < best.cost();
    }

    private Optional<Leg> search(int side, BitSet avoided) {
        effort.spend(Effort.LABEL);
        return answers.computeIfAbsent(new Question(twins ? 0 : side, avoided),
            question -> sides.get(side).avoiding(avoided, effort).map(path -> leg(side, avoided, path)));
    }

    private Leg leg(int side, BitSet avoided, SrPath path) {
        return new Leg(avoided, path, risks.of(links(side, path)));
    }

    private int[] links(int side, SrPath path) {
        return Searches.links(graph, sides.get(side).request().source(), path.segments());
    }

    private Outcome<PathPair> refusal(Draft root) {
        var links = links(0, root.leg(0).path());
        return Reasons.noPath(Constraint.DISJOINTNESS, "no " + risks.adjective() + " pair: "
            + (neededByBoth != null ? "both paths need " + risks.name(neededByBoth, links)
                : "the best paths share " + risks.name(root.conflicts().getFirst(), links)
                    + ", and any others that meet the requests share something too"));
    }

    private record Question(int side, BitSet avoided) {
    }

    /** The best path of one request that keeps off some links. */
    private record Leg(BitSet avoided, SrPath path, Set<Risk> risks) {
    }

    /** Two paths, and what they share. */
    private record Draft(Leg first, Leg second, List<Risk> conflicts) {
        static Draft of(Leg first, Leg second) {
            return new Draft(first, second, first.risks().stream().filter(second.risks()::contains).toList());
        }

        Leg leg(int side) {
            return side == 0 ? first : second;
        }

        long cost() {
            return first.path().cost() + second.path().cost();
        }
    }
}
