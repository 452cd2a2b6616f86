/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.wayline.api.device.RouterLsp;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentState;
import org.wayline.api.request.Objective;
import org.wayline.api.request.PathRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Metric;

/** Enters the LSPs that routers own in the ledger, and keeps the delegated ones on their best paths. */
final class RouterBooks {
    // Seniorities. What runs in the network is booked before any intent, and what is down can displace nothing.
    private static final long FIXED = -2;
    private static final long DELEGATED = -1;
    private static final long DOWN = Long.MAX_VALUE;

    private final Set<IntentId> delegated = new LinkedHashSet<>();
    private final Ledger ledger;
    private final Consumer<Claim> repair;

    RouterBooks(Ledger ledger, Consumer<Claim> repair) {
        this.ledger = ledger;
        this.repair = repair;
    }

    /** Books all where the routers say that they lie, and only then moves any, so that none takes another's place. */
    void enter(List<RouterLsp> lsps) {
        var unreviewed = new ArrayList<RouterLsp>();
        for (var lsp : lsps) {
            var intent = new RouterIntent(lsp);
            var kept = ledger.get(lsp.id()).filter(held -> held.isMet() && held.intent().asksSamePathAs(intent))
                .map(Tracked::standing);
            ledger.put(lsp.id(), new Tracked(intent, seniority(lsp), kept.orElseGet(
                () -> new Standing.Placed(intent.asReported(ledger.scene(), Optional.empty()), Optional.empty()))));
            if (!lsp.delegated()) {
                delegated.remove(lsp.id());
            } else if (kept.isEmpty()) {
                delegated.add(lsp.id());
                unreviewed.add(lsp);
            }
        }
        unreviewed.forEach(this::review);
    }

    /** Books a path that a router was given, unless it is for an LSP that is in the books already. */
    void promise(String name, PathRequest request, SrPath path) {
        var lsp = new RouterLsp(name, request, path.segments(), false, IntentState.INSTALLING,
            "the router was given this path, and has not reported it yet");
        if (ledger.get(lsp.id()).isEmpty()) {
            enter(List.of(lsp));
        }
    }

    /** Returns whether an LSP runs over a link that is booked beyond its capacity. */
    boolean isCrowded(RouterLsp lsp) {
        return seniority(lsp) != DOWN && ledger.overbooks(lsp.id());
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
        if (tracked.isMet() && tracked.intent() instanceof RouterIntent intent
                && mayGain(intent.request(), tracked.placement().orElseThrow().cost())) {
            Improvement.make(ledger, id);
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

    private static long seniority(RouterLsp lsp) {
        if (lsp.state() == IntentState.FAILED) {
            return DOWN;
        }
        return lsp.delegated() ? DELEGATED : FIXED;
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
