/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wayline.api.Units;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;

/**
 * Says why a request with several constraints has no path. It lifts each alone, and finds the nearest value of it that
 * gives a path. If none does, it names constraints that cannot be met together, of which none can be left out
 * (the deletion filter of Chinneck and Dravnieks, 1991).
 */
public final class Explanation {
    /** Of the constraints that each offer a way out, the first in this order is called binding. */
    private static final List<Constraint> ORDER = List.of(Constraint.MISSING_SID, Constraint.SIDS, Constraint.DELAY,
        Constraint.LOSS, Constraint.HOPS, Constraint.IGP_COST, Constraint.TE_COST, Constraint.BANDWIDTH,
        Constraint.EXCLUSIONS, Constraint.WAYPOINTS);
    /** Searches that fail cost most, so the bandwidth is raised just past each path found before it is bisected. */
    private static final int SMALL_STEPS = 32;

    private final Problem problem;
    private final Terms terms;
    private final int labels;
    private final List<WayOut> ways = new ArrayList<>();
    private String remark = "";

    private Explanation(Problem problem, Terms terms, int labels) {
        this.problem = problem;
        this.terms = terms;
        this.labels = labels;
    }

    /** Explains terms that are known to have no path, between connected ends. Each search may make so many labels. */
    public static <T> Outcome<T> of(Problem problem, Terms terms, int labels) {
        return new Explanation(problem, terms, labels).explain();
    }

    private <T> Outcome<T> explain() {
        boolean complete = true;
        for (var constraint : present(terms)) {
            var effort = new Effort(labels);
            problem.best(terms.without(constraint), constraint, effort)
                .ifPresent(witness -> addWay(constraint, witness, effort));
            complete &= !effort.wasCutShort();
        }
        if (!complete) {
            remark += "; the search for ways out was cut short, so a nearer one may exist";
        }
        if (ways.isEmpty()) {
            return conflict(complete);
        }
        var first = ways.getFirst();
        return new Outcome.NoPath<>(first.constraint(), first.nearest(), "no path " + demand(first.constraint())
            + ": there is one " + ways.stream().map(WayOut::words).collect(Collectors.joining(", or ")) + remark);
    }

    private void addWay(Constraint constraint, Witness witness, Effort effort) {
        switch (constraint) {
            case MISSING_SID -> add(constraint, "if SIDs are added" + fault(witness, terms));
            case EXCLUSIONS -> add(constraint, "without the affinities and exclusions" + fault(witness, terms));
            case WAYPOINTS -> add(constraint, "without the waypoints");
            case BANDWIDTH -> {
                var widest = widest(witness, effort);
                add(constraint, width(widest), fault(widest, terms));
            }
            case SIDS -> problem.refusesSids(witness.value()).ifPresentOrElse(
                why -> remark += "; " + Reasons.sids(witness.value()) + " would do, but " + why,
                () -> add(constraint, witness.value(), ""));
            default -> add(constraint, Measure.boundedBy(constraint).orElseThrow().value(witness.value()), "");
        }
    }

    private void add(Constraint constraint, String words) {
        ways.add(new WayOut(constraint, OptionalLong.empty(), words));
    }

    private void add(Constraint constraint, long nearest, String detail) {
        ways.add(new WayOut(constraint, OptionalLong.of(nearest), amount(constraint, nearest) + detail));
    }

    private Witness widest(Witness any, Effort effort) {
        var widest = any;
        long fits = width(any);
        long fails = terms.kbps();
        for (int step = 0; fails - fits > 1 && !effort.wasCutShort(); step++) {
            long kbps = step < SMALL_STEPS ? fits + 1 : fits + (fails - fits) / 2;
            var wider = problem.best(terms.withKbps(kbps), Constraint.BANDWIDTH, effort);
            if (wider.isPresent()) {
                widest = wider.orElseThrow();
                fits = width(widest);
            } else {
                fails = kbps;
            }
        }
        return widest;
    }

    private long width(Witness witness) {
        return witness.check().apply(terms) instanceof Outcome.NoPath<?> none ? none.nearest().orElseThrow()
            : terms.kbps();
    }

    private <T> Outcome<T> conflict(boolean complete) {
        var core = terms;
        var details = new EnumMap<Constraint, String>(Constraint.class);
        for (var constraint : present(terms)) {
            var effort = new Effort(labels);
            var witness = problem.best(core.without(constraint), constraint, effort);
            if (witness.isPresent()) {
                details.put(constraint, fault(witness.orElseThrow(), core));
            } else if (!effort.wasCutShort()) {
                core = core.without(constraint);
            }
        }
        var left = present(core);
        return Reasons.noPath(left.getFirst(), "no path "
            + left.stream().map(this::demand).collect(Collectors.joining(" and "))
            + details.getOrDefault(left.getFirst(), "")
            + (complete ? "; no change of one constraint alone gives one" : "") + remark);
    }

    private String demand(Constraint constraint) {
        return switch (constraint) {
            case MISSING_SID -> "over the known SIDs";
            case EXCLUSIONS -> "within the affinities and exclusions";
            case WAYPOINTS -> "through '" + String.join("', '", terms.constraints().waypoints()) + "'";
            case BANDWIDTH -> amount(constraint, terms.kbps());
            case SIDS -> amount(constraint, terms.maxSids());
            default -> amount(constraint, terms.bound(Measure.boundedBy(constraint).orElseThrow()).orElseThrow());
        };
    }

    private static String amount(Constraint constraint, long value) {
        return switch (constraint) {
            case BANDWIDTH -> "for " + Units.bandwidth(value);
            case SIDS -> "with " + Reasons.sids(value);
            default -> "within " + Measure.boundedBy(constraint).orElseThrow().words(value);
        };
    }

    private static String fault(Witness witness, Terms under) {
        return witness.check().apply(under) instanceof Outcome.NoPath<?> none ? " (" + none.reason() + ")" : "";
    }

    private static List<Constraint> present(Terms terms) {
        return ORDER.stream().filter(terms::has).toList();
    }

    /** The searches of one kind of path, between fixed ends. */
    public interface Problem {
        /**
         * Returns a path that meets the terms: the one that needs least of the constraint, if that is a bound on a
         * {@link Measure} or on the SIDs, and otherwise the cheapest.
         */
        Optional<Witness> best(Terms terms, Constraint least, Effort effort);

        /** Returns why no request could allow so many SIDs, if that is so. */
        default Optional<String> refusesSids(long count) {
            return Optional.empty();
        }
    }

    /**
     * A path that a {@link Problem} found.
     *
     * @param value the sum of weights, or the number of SIDs, that was made least
     * @param check verifies the path under other terms
     */
    public record Witness(long value, Function<Terms, Outcome<?>> check) {
    }

    private record WayOut(Constraint constraint, OptionalLong nearest, String words) {
    }
}
