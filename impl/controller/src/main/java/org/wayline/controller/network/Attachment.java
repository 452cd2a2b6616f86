/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.wayline.api.device.DefaultRoutes;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Network;

/**
 * One driver's work on one network, and the changes that it has not been told yet.
 *
 * <p>A driver that is slow to return from a call is behind: it is asked nothing more, and only the latest change to
 * each intent is kept for it. When it returns, it is offered every intent again.
 */
final class Attachment {
    private final Map<IntentId, Deployment> wanted = new LinkedHashMap<>();
    private final Map<IntentId, Withdrawal> withdrawn = new LinkedHashMap<>();
    /** What the driver has been given, with its last word on it. */
    private final Map<IntentId, Given> given = new HashMap<>();
    private final Driver driver;
    private final String name;
    private final Threads threads;
    private final Inbox inbox;
    private volatile Optional<Driver.Installer> installer = Optional.empty();
    private volatile Map<String, String> outages = Map.of();
    private Optional<CompletableFuture<?>> overdue = Optional.empty();
    private DefaultRoutes toldDefaults = DefaultRoutes.NONE;
    private Optional<Network> told = Optional.empty();

    Attachment(Driver driver, String name, Threads threads, Runnable onReport) {
        this.driver = driver;
        this.name = name;
        this.threads = threads;
        inbox = new Inbox(onReport);
        call("attaching to", () -> installer = driver.attach(name, inbox));
    }

    Inbox inbox() {
        return inbox;
    }

    /** Returns whether every intent is to be offered again, which the caller must then do. */
    boolean takeCarriesChanged() {
        boolean changed = inbox.takeCarriesChanged();
        if (changed) {
            overdue = overdue.filter(call -> !call.isDone());
        }
        return changed;
    }

    boolean isBehind() {
        return overdue.isPresent();
    }

    boolean mayInstall() {
        return isBehind() || installer.isPresent();
    }

    /** Returns those of some deployments that the driver says it carries; none if it is behind. */
    Set<IntentId> claim(Network network, List<Deployment> offered) {
        var claimed = new HashSet<IntentId>();
        if (!offered.isEmpty()) {
            ask("claiming the intents of", present -> offered.forEach(one -> Guard.run("claiming an intent", () -> {
                if (present.carries(network, one)) {
                    claimed.add(one.id());
                }
            })));
        }
        return isBehind() ? Set.of() : claimed;
    }

    /** Returns why the driver cannot use some of a network's instances, by their ids, or what it last said. */
    Map<String, String> outages(Network network) {
        ask("judging the instances of", present -> {
            var found = new HashMap<String, String>();
            network.instances().stream().filter(instance -> network.nodeIndex(instance.node()) >= 0)
                .forEach(instance -> Guard.run("judging an instance",
                    () -> present.outage(network, instance).ifPresent(why -> found.put(instance.id(), why))));
            outages = found;
        });
        return outages;
    }

    void want(Deployment deployment) {
        withdrawn.remove(deployment.id());
        wanted.remove(deployment.id());
        wanted.put(deployment.id(), deployment);
    }

    void withdraw(Withdrawal withdrawal) {
        inbox.expectRemoval(withdrawal.id());
        wanted.remove(withdrawal.id());
        withdrawn.put(withdrawal.id(), withdrawal);
    }

    /** Tells the driver what changed. */
    void flush(Network network, DefaultRoutes defaults) {
        boolean newDefaults = !defaults.equals(toldDefaults);
        if (isBehind() || !newDefaults && wanted.isEmpty() && withdrawn.isEmpty()
                && told.equals(Optional.of(network))) {
            return;
        }
        var additions = wanted.values().stream().filter(this::give).toList();
        var removals = List.copyOf(withdrawn.values());
        removals.forEach(removal -> given.remove(removal.id()));
        if (installer.isEmpty()) {
            removals.forEach(removal -> inbox.removed(removal.id()));
        }
        ask("taking an update of", present -> {
            if (newDefaults) {
                Guard.run("taking default tables", () -> present.useDefaults(defaults));
            }
            Guard.run("taking an update", () -> present.update(network, additions, removals)).ifPresent(fault ->
                additions.forEach(one -> inbox.status(one, IntentState.FAILED, "its driver failed: " + fault)));
        });
        toldDefaults = defaults;
        told = Optional.of(network);
        wanted.clear();
        withdrawn.clear();
    }

    /** Reads the reports on what the driver was last given. */
    void drainStatuses(BiConsumer<Deployment, Status> onStatus) {
        inbox.drainStatuses((deployment, status) -> {
            if (lastGiven(deployment).isPresent()) {
                given.put(deployment.id(), new Given(deployment, Optional.of(status)));
                onStatus.accept(deployment, status);
            }
        });
    }

    void abandon() {
        call("abandoning", () -> installer.ifPresent(Driver.Installer::abandon));
    }

    void close() {
        call("closing", () -> installer.ifPresent(Driver.Installer::close));
        inbox.routers().close();
    }

    /** Returns whether a deployment is news. One that left and came back unseen has the status that it had. */
    private boolean give(Deployment deployment) {
        var same = lastGiven(deployment);
        if (same.isEmpty()) {
            given.put(deployment.id(), new Given(deployment, Optional.empty()));
        }
        same.flatMap(Given::status).ifPresent(status -> inbox.repeat(deployment, status));
        return same.isEmpty();
    }

    private Optional<Given> lastGiven(Deployment deployment) {
        return Optional.ofNullable(given.get(deployment.id())).filter(last -> last.deployment().equals(deployment));
    }

    private void ask(String what, Consumer<Driver.Installer> question) {
        if (!isBehind()) {
            installer.ifPresent(present -> call(what, () -> question.accept(present)));
        }
    }

    private void call(String what, Runnable call) {
        var done = threads.call(driver, name, what + " network '" + name + "'", call);
        if (!done.isDone()) {
            overdue = Optional.of(done);
            done.thenRun(inbox::carriesChanged);
        }
    }

    private record Given(Deployment deployment, Optional<Status> status) {
    }
}
