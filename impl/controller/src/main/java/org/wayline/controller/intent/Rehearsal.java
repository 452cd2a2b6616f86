/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.wayline.api.intent.IntentId;
import org.wayline.api.network.Network;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.planning.failure.Failure;
import org.wayline.engine.sr.Spread;

/**
 * A private copy of a network's books, on which the real reconciler shows what it would do. Each change makes another
 * rehearsal, so threads can share one. Measured queues play no part.
 */
public final class Rehearsal {
    private final Reconciler reconciler;
    private final List<IntentId> touched;
    private final Map<IntentId, Set<String>> links = new ConcurrentHashMap<>();

    Rehearsal(Reconciler copy) {
        reconciler = copy;
        touched = copy.drainTouched();
    }

    public Scene scene() {
        return reconciler.scene();
    }

    public Set<IntentId> ids() {
        return reconciler.ids();
    }

    public Optional<Tracked> get(IntentId id) {
        return reconciler.get(id);
    }

    /** Returns the books after some intents are changed, or removed. */
    public Rehearsal revised(Map<IntentId, Optional<Intent>> intents) {
        return after(copy -> copy.revise(intents));
    }

    /** Returns the books on a network with other values. */
    public Rehearsal on(Network changed) {
        return after(copy -> copy.update(scene().graph().next(changed), scene().profiles()));
    }

    /** Returns the books after a failure. Where it can, it looks only at the intents that cross a failed link. */
    public Rehearsal failing(Failure failure) {
        var failed = failure.links().stream().map(link -> scene().graph().link(link).id()).toList();
        var crossing = ids().stream().filter(id -> failed.stream().anyMatch(links(id)::contains)).toList();
        var left = failure.applyTo(scene().network());
        // The IGP carries such a booking onto other links, where it may displace a younger intent.
        return crossing.stream().anyMatch(this::booksNodeSegments) ? on(left)
            : after(copy -> copy.lose(Graph.of(left), crossing));
    }

    /** Returns what the step that led here from another rehearsal did to the intents, worst first. */
    public List<Effect> effectsSince(Rehearsal earlier) {
        return touched.stream().flatMap(id -> Effect.of(id, earlier, this).stream())
            .sorted(Comparator.comparing(Effect::kind).thenComparing(Effect::id)).toList();
    }

    /** Returns the links of all branches of an intent's routes. */
    Set<String> links(IntentId id) {
        return links.computeIfAbsent(id, key -> get(id).stream().flatMap(tracked -> tracked.routes().stream()
            .flatMap(route -> tracked.intent() instanceof PathIntent path
                ? Spread.of(scene().graph(), path.request().source(), route.segments(), 1).keySet().stream()
                : route.links().stream())).collect(Collectors.toSet()));
    }

    private boolean booksNodeSegments(IntentId id) {
        var tracked = get(id).orElseThrow();
        return tracked.intent().bandwidthKbps() > 0
            && tracked.routes().stream().anyMatch(route -> route.links().size() < route.segments().size());
    }

    private Rehearsal after(Consumer<Reconciler> change) {
        var copy = reconciler.copy();
        change.accept(copy);
        return new Rehearsal(copy);
    }
}
