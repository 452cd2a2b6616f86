/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import java.util.Optional;
import org.wayline.api.request.ChainRequest;
import org.wayline.api.request.Constraints;
import org.wayline.api.result.ChainPath;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Explanation;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Terms;

/**
 * The best walk through a chain's functions. Dynamic programming over cached distances answers unless its walk breaks
 * the delay bound or lacks bandwidth. Then the problem is NP-hard, and a search of limited effort takes over.
 */
public final class ExactChain implements ChainAlgorithm {
    private final int labels;

    /** Each search may make so many partial walks. */
    public ExactChain(int labels) {
        this.labels = labels;
    }

    @Override
    public Outcome<ChainPath> compute(ChainScene scene, ChainRequest request) {
        var stages = Stop.stages(scene, request);
        var costs = ChainCosts.of(scene, request.objective());
        var free = new Remainders(stages, costs, costs.distances(), true, request.symmetric()).best(request);
        if (free.isEmpty()) {
            return ChainReasons.unreachable(scene, request).orElseThrow();
        }
        var path = free.orElseThrow().path(scene);
        if (ChainPaths.check(scene, request, path) instanceof Outcome.Found) {
            return found(path, true);
        }
        var effort = new Effort(labels);
        return search(scene, request, stages, false, effort).map(best -> found(best, !effort.wasCutShort()))
            .orElseGet(() -> ChainReasons.withUnusable(scene, request,
                effort.wasCutShort() ? Reasons.cutShort() : explain(scene, request, stages)));
    }

    private static Outcome<ChainPath> found(ChainPath path, boolean proven) {
        return new Outcome.Found<>(new ChainPath(path.forward(), path.back(), proven));
    }

    private static Optional<ChainPath> search(ChainScene scene, ChainRequest request, Stop[][] stages,
            boolean fastest, Effort effort) {
        var crossings = new Crossings(scene, request.bandwidthKbps());
        var search = new LayeredSearch(scene, request, stages, crossings, fastest);
        var best = fit(scene, search, crossings, false, effort);
        if (best.isPresent() || !effort.wasCutShort()) {
            return best;
        }
        // A hasty search by cost may spend the delay bound too early; one by delay does not.
        return fit(scene, search, crossings, true, new Effort(Effort.USUAL_LABELS))
            .or(() -> fastest ? Optional.empty() : fit(scene, new LayeredSearch(scene, request, stages, crossings,
                true), crossings, true, new Effort(Effort.USUAL_LABELS)));
    }

    /** Searches again until the walk overbooks no link. Each round watches more links, so the rounds end. */
    private static Optional<ChainPath> fit(ChainScene scene, LayeredSearch search, Crossings crossings, boolean hasty,
            Effort effort) {
        Optional<ChainPath> path;
        do {
            path = search.run(hasty, effort).map(draft -> draft.path(scene));
        } while (path.isPresent() && crossings.watchOverbooked(path.orElseThrow()));
        return path;
    }

    private Outcome<ChainPath> explain(ChainScene scene, ChainRequest request, Stop[][] stages) {
        return Explanation.of((terms, least, effort) ->
                search(scene, under(request, terms), stages, least == Constraint.DELAY, effort)
                    .map(path -> new Explanation.Witness(ChainPaths.slowerDelay(path),
                        other -> ChainPaths.check(scene, under(request, other), path))),
            new Terms(request.bandwidthKbps(), request.maxDelayMicros(), Constraints.NONE, Terms.ANY_SIDS, false),
            labels);
    }

    private static ChainRequest under(ChainRequest request, Terms terms) {
        return new ChainRequest(request.source(), request.destination(), request.functions(), request.objective(),
            terms.maxDelayMicros(), terms.kbps(), request.symmetric());
    }
}
