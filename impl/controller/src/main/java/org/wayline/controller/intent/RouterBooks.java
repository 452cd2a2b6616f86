/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.wayline.api.device.RouterLsp;
import org.wayline.api.intent.IntentId;
import org.wayline.api.request.Objective;
import org.wayline.api.request.PathRequest;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Metric;

/** Enters the LSPs that routers own in the ledger, and keeps the delegated ones on their best paths. */
final class RouterBooks {
    /** An LSP that cannot be moved is booked before any that can. */
    private static final long FIXED = -1;

    private final Set<IntentId> delegated = new HashSet<>();
    private final Ledger ledger;
    private final LongSupplier nextSeniority;
    private final Consumer<Claim> repair;

    RouterBooks(Ledger ledger, LongSupplier nextSeniority, Consumer<Claim> repair) {
        this.ledger = ledger;
        this.nextSeniority = nextSeniority;
        this.repair = repair;
    }

    /** Books all where the routers say that they lie, and only then moves any, so that none takes another's place. */
    void enter(List<RouterLsp> lsps) {
        for (var lsp : lsps) {
            var intent = new RouterIntent(lsp);
            long seniority = FIXED;
            if (lsp.delegated()) {
                seniority = delegated.add(lsp.id()) ? nextSeniority.getAsLong()
                    : ledger.get(lsp.id()).orElseThrow().seniority();
            } else {
                delegated.remove(lsp.id());
            }
            ledger.put(lsp.id(), new Tracked(intent, seniority,
                new Standing.Placed(intent.asReported(ledger.scene(), Optional.empty()), Optional.empty())));
        }
        lsps.stream().filter(RouterLsp::delegated).forEach(this::review);
    }

    void remove(IntentId id) {
        delegated.remove(id);
        ledger.remove(id);
    }

    /** Moves each delegated LSP that has a cheaper path, senior first. */
    void improve() {
        ledger.bySeniority(delegated).forEach(this::improve);
    }

    private void improve(IntentId id) {
        var tracked = ledger.get(id).orElseThrow();
        if (tracked.isMet() && tracked.intent() instanceof RouterIntent intent) {
            long cost = tracked.placement().orElseThrow().rated().getFirst().cost();
            if (mayGain(intent.request(), cost)
                    && intent.plan(ledger.sceneWithout(id), List::of) instanceof Outcome.Found<Plan> found) {
                var better = found.path().placement();
                long least = better.rated().getFirst().cost();
                if (least < cost && better.shortfall().isEmpty()) {
                    ledger.put(id, tracked.with(new Standing.Placed(better,
                        Optional.of(RatedRoute.compare(intent.request().objective(), cost, least)))));
                }
            }
        }
    }

    private void review(RouterLsp lsp) {
        var tracked = ledger.get(lsp.id()).orElseThrow();
        var claim = Claim.of(lsp.id(), tracked);
        if (tracked.intent().tolerate(ledger.sceneWithout(lsp.id()), tracked.routes())
                instanceof Outcome.NoPath<Placement> none) {
            repair.accept(lsp.path().isEmpty() ? claim : claim.because(none.reason()));
        } else {
            improve(lsp.id());
        }
    }

    /** Measured delays are left to the {@link Follower}, which waits for a gain to last. */
    private boolean mayGain(PathRequest request, long cost) {
        var scene = ledger.scene();
        var network = scene.network();
        return !(scene.isLive() && request.objective() == Objective.DELAY)
            && Metric.of(scene.graph(), request.objective(), network.nodeIndex(request.destination()))
                .remaining(network.nodeIndex(request.source())) < cost;
    }
}
