/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.RouterLsp;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentState;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.PathRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.PathPair;
import org.wayline.api.result.SrPath;

/** One driver's reports on one network, until the writer reads them. Any thread may add to it. */
final class Inbox implements Driver.Reports {
    // By deployment, so that a late report on an earlier one does not take the place of a report that counts.
    private final Map<Deployment, Status> statuses = new ConcurrentHashMap<>();
    private final Set<IntentId> removals = ConcurrentHashMap.newKeySet();
    private final RouterNews routers = new RouterNews();
    private final AtomicBoolean carriesChanged = new AtomicBoolean();
    private final Runnable onReport;

    Inbox(Runnable onReport) {
        this.onReport = onReport;
    }

    @Override
    public void status(Deployment deployment, IntentState state, String reason) {
        statuses.put(deployment, new Status(state, reason));
        onReport.run();
    }

    @Override
    public void removed(IntentId id) {
        removals.add(id);
        onReport.run();
    }

    @Override
    public void carriesChanged() {
        carriesChanged.set(true);
        onReport.run();
    }

    @Override
    public void sidDepth(String node, OptionalInt depth) {
        routers.sidDepth(node, depth);
        onReport.run();
    }

    @Override
    public void routerLsp(RouterLsp lsp) {
        routers.tell(lsp.name(), Optional.of(lsp));
        onReport.run();
    }

    @Override
    public void routerLspGone(String name) {
        routers.tell(name, Optional.empty());
        onReport.run();
    }

    @Override
    public CompletableFuture<Outcome<SrPath>> request(String name, PathRequest request) {
        var answer = routers.ask(List.of(name), reconciler -> reconciler.routerRequests().answer(name, request));
        onReport.run();
        return answer;
    }

    @Override
    public CompletableFuture<Outcome<PathPair>> requestPair(String firstName, PathRequest first, String secondName,
            PathRequest second, Disjointness disjointness) {
        var answer = routers.ask(List.of(firstName, secondName),
            reconciler -> reconciler.routerRequests().answerPair(firstName, first, secondName, second, disjointness));
        onReport.run();
        return answer;
    }

    RouterNews routers() {
        return routers;
    }

    boolean takeCarriesChanged() {
        return carriesChanged.getAndSet(false);
    }

    /** Has an earlier report read again, unless there is a later one. */
    void repeat(Deployment deployment, Status status) {
        statuses.putIfAbsent(deployment, status);
        onReport.run();
    }

    /** Drops an unread confirmation, which must not pass for that of a later removal. */
    void expectRemoval(IntentId id) {
        removals.remove(id);
    }

    void drainStatuses(BiConsumer<Deployment, Status> onStatus) {
        statuses.keySet().forEach(deployment -> onStatus.accept(deployment, statuses.remove(deployment)));
    }

    void drainRemovals(Consumer<IntentId> onRemoved) {
        for (var id : removals) {
            removals.remove(id);
            onRemoved.accept(id);
        }
    }
}
