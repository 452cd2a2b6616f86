/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.wayline.api.device.DefaultRoutes;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.RouterLsp;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Network;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.PathRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.PathPair;
import org.wayline.api.result.SrPath;

/** One driver's work on one network: the changes that it has not been told yet, and its reports not yet read. */
final class Attachment implements Driver.Reports {
    private final Map<IntentId, Report> statuses = new ConcurrentHashMap<>();
    private final Set<IntentId> removals = ConcurrentHashMap.newKeySet();
    private final List<Deployment> wanted = new ArrayList<>();
    private final List<Withdrawal> withdrawn = new ArrayList<>();
    private final RouterNews routers = new RouterNews();
    private final AtomicBoolean carriesChanged = new AtomicBoolean();
    private final Runnable onReport;
    private Optional<Driver.Installer> installer = Optional.empty();
    private DefaultRoutes toldDefaults = DefaultRoutes.NONE;
    private Optional<Network> told = Optional.empty();

    private Attachment(Runnable onReport) {
        this.onReport = onReport;
    }

    static Attachment of(Driver driver, String network, Runnable onReport) {
        var attachment = new Attachment(onReport);
        Guard.run("attaching to " + network, () -> attachment.installer = driver.attach(network, attachment));
        return attachment;
    }

    @Override
    public void status(Deployment deployment, IntentState state, String reason) {
        statuses.put(deployment.id(), new Report(deployment, new Status(state, reason)));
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
        var answer = routers.ask(List.of(name), reconciler -> reconciler.answerRouter(name, request));
        onReport.run();
        return answer;
    }

    @Override
    public CompletableFuture<Outcome<PathPair>> requestPair(String firstName, PathRequest first, String secondName,
            PathRequest second, Disjointness disjointness) {
        var answer = routers.ask(List.of(firstName, secondName),
            reconciler -> reconciler.answerRouterPair(firstName, first, secondName, second, disjointness));
        onReport.run();
        return answer;
    }

    RouterNews routers() {
        return routers;
    }

    /** Returns whether the driver has asked, since the last call, to be offered every intent again. */
    boolean takeCarriesChanged() {
        return carriesChanged.getAndSet(false);
    }

    boolean hasInstaller() {
        return installer.isPresent();
    }

    boolean carries(Network network, Deployment deployment) {
        var answer = new AtomicBoolean();
        installer.ifPresent(
            present -> Guard.run("claiming an intent", () -> answer.set(present.carries(network, deployment))));
        return answer.get();
    }

    Optional<String> outage(Network network, Instance instance) {
        var answer = new AtomicReference<>(Optional.<String>empty());
        installer.ifPresent(
            present -> Guard.run("judging an instance", () -> answer.set(present.outage(network, instance))));
        return answer.get();
    }

    void want(Deployment deployment) {
        withdrawn.removeIf(withdrawal -> withdrawal.id().equals(deployment.id()));
        wanted.add(deployment);
    }

    void withdraw(Withdrawal withdrawal) {
        removals.remove(withdrawal.id());
        withdrawn.add(withdrawal);
    }

    /** Tells the driver what changed. */
    void flush(Network network, DefaultRoutes defaults) {
        if (!defaults.equals(toldDefaults)) {
            installer.ifPresent(present -> Guard.run("taking default tables", () -> present.useDefaults(defaults)));
            toldDefaults = defaults;
            told = Optional.empty();
        }
        if (!wanted.isEmpty() || !withdrawn.isEmpty() || !told.equals(Optional.of(network))) {
            installer.flatMap(present -> Guard.run("taking an update",
                () -> present.update(network, List.copyOf(wanted), List.copyOf(withdrawn))))
                .ifPresent(fault -> wanted.forEach(
                    deployment -> status(deployment, IntentState.FAILED, "its driver failed: " + fault)));
            told = Optional.of(network);
            wanted.clear();
            withdrawn.clear();
        }
    }

    void drainStatuses(BiConsumer<Deployment, Status> onStatus) {
        for (var id : statuses.keySet()) {
            var report = statuses.remove(id);
            onStatus.accept(report.deployment(), report.status());
        }
    }

    void drainRemovals(Consumer<IntentId> onRemoved) {
        for (var id : removals) {
            removals.remove(id);
            onRemoved.accept(id);
        }
    }

    void abandon() {
        installer.ifPresent(present -> Guard.run("abandoning a network", present::abandon));
    }

    void close() {
        installer.ifPresent(present -> Guard.run("closing", present::close));
        routers.close();
    }

    private record Report(Deployment deployment, Status status) {
    }
}
