/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.ChainWay;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.Driver;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.network.Network;
import org.wayline.openflow.fabric.Fabric;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.forwarding.compile.BaseTables;
import org.wayline.openflow.forwarding.compile.Placed;
import org.wayline.openflow.forwarding.compile.Routing;
import org.wayline.openflow.forwarding.compile.Trunks;
import org.wayline.openflow.forwarding.table.Entry;
import org.wayline.openflow.forwarding.table.EntryId;
import org.wayline.openflow.forwarding.table.Flow;

/**
 * Works out what every switch is to hold, and tells its session. It is level-triggered: events only change its inputs,
 * and {@link #reconcile} does the rest. It is for one thread, and has no clock or I/O but its context's.
 */
final class Tables {
    private final KnownHosts knownHosts = new KnownHosts();
    private final FloodTree tree = new FloodTree();
    private final Memo<BaseTables, List<Flow>> bases = new Memo<>();
    private final Functions functions = new Functions();
    private final Steering steering = new Steering();
    /** The far end of each link, kept when it falls silent: the controller decides when its intents move. */
    private final Map<Port, Port> wires = new HashMap<>();
    private final Context context;
    private final Sessions sessions;
    private final Intents intents;
    private Fabric fabric = Fabric.UNKNOWN;
    private Trunks trunks = new Trunks(Fabric.UNKNOWN);
    private Network network = Network.EMPTY;
    private Routing routing;
    private Driver.Reports reports;
    private boolean byDefault = true;
    private boolean knowsAllIntents;
    private boolean recovered;
    private Instant settledAt;
    private Instant removeFrom;

    Tables(Context context) {
        this.context = context;
        sessions = new Sessions(context);
        intents = new Intents(sessions, functions);
    }

    Functions functions() {
        return functions;
    }

    void fabricChanged(Fabric latest) {
        fabric = latest;
        sessions.follow(latest);
        functions.follow(latest, network);
        wires.putAll(latest.wires());
        routing = null;
        bases.clear();
        trunks = new Trunks(latest);
        if (latest.settled()) {
            tree.aimAt(trunks);
            settledAt = requireNonNullElse(settledAt, context.now());
        } else {
            settledAt = null;
            recovered = false;
            removeFrom = null;
        }
    }

    void forwardByDefault(boolean enabled) {
        byDefault = enabled;
    }

    /** Takes an update. The first one from an installer has all that is wanted. */
    void update(Driver.Reports from, Network inForce, List<Deployment> wanted, List<Withdrawal> withdrawn) {
        if (reports != from) {
            reports = from;
            intents.withdrawAllBut(wanted.stream().map(Deployment::id).collect(Collectors.toSet()));
        }
        knowsAllIntents = true;
        network = inForce;
        functions.follow(fabric, inForce);
        routing = null;
        withdrawn.forEach(withdrawal -> intents.withdraw(withdrawal, inForce));
        wanted.forEach(intents::want);
    }

    void abandon() {
        intents.withdrawAllBut(Set.of());
        network = new Network(network.nodes(), network.links());
        functions.follow(fabric, network);
        knowsAllIntents = true;
        reports = null;
    }

    /** Stops reporting to an installer. Unless it abandoned the network, others may now add intents unknown here. */
    void detach(Driver.Reports from) {
        if (reports == from) {
            reports = null;
            knowsAllIntents = false;
            removeFrom = null;
        }
    }

    /** Returns whether the mere passing of time may have left something to do. */
    boolean isDue() {
        return sessions.all().values().stream().anyMatch(Session::isDue)
            || intents.all().values().stream().anyMatch(Rollout::isDraining)
            || removeFrom != null && context.now().isBefore(removeFrom.plus(Session.RETRY_DELAY));
    }

    /** Returns the aggregate that each steering flow counts, by switch. */
    Map<String, Map<EntryId, Aggregate>> counters() {
        var counters = new HashMap<String, Map<EntryId, Aggregate>>();
        steering.all().forEach((id, ingress) -> intents.all().get(id).active().ifPresent(program ->
            ingress.flows().forEach((flow, owner) -> counters
                .computeIfAbsent(program.deployment().source(), unused -> new HashMap<>()).put(flow.id(), owner))));
        return counters;
    }

    void reconcile() {
        var now = context.now();
        sessions.all().forEach((id, session) -> knownHosts.recover(id, session.takeFound()));
        // The switches know hosts that discovery does not, so all are heard first, unless one is slow.
        recovered |= settledAt != null && (sessions.all().values().stream().allMatch(Session::wasRead)
            || now.isAfter(settledAt.plus(Session.AUDIT_PERIOD)));
        if (recovered && knowsAllIntents) {
            if (routing == null) {
                wires.keySet().removeIf(port -> !fabric.wires().containsKey(port) && network.link(port.id()).isEmpty());
                routing = Routing.of(network, wires);
            }
            intents.compile(routing, network);
            // What an earlier controller left may carry traffic until its replacement is in place.
            removeFrom = requireNonNullElse(removeFrom, now.plus(Rollout.DRAIN_TIME));
        }
        intents.all().values().forEach(rollout -> rollout.advance(now));
        boolean mayRemove = removeFrom != null && !now.isBefore(removeFrom);
        assign(mayRemove);
        if (tree.confirm(id -> sessions.of(id).filter(session -> session.isRidOf(any -> true)).isPresent())) {
            assign(mayRemove);
        }
        intents.all().values().forEach(rollout -> rollout.startDraining(now));
        sessions.all().values().forEach(Session::work);
        if (reports != null) {
            if (functions.takeChanged()) {
                reports.carriesChanged();
            }
            intents.all().forEach((id, rollout) -> rollout.wanted()
                .ifPresent(unused -> rollout.report(reports, Optional.ofNullable(steering.all().get(id)))));
            if (mayRemove) {
                intents.reportRemovals(network, reports);
            }
        }
    }

    private void assign(boolean mayRemove) {
        var wanted = new HashMap<String, Map<EntryId, Entry>>();
        Consumer<Placed> want = placed -> wanted.computeIfAbsent(placed.switchId(), id -> new HashMap<>())
            .put(placed.entry().id(), placed.entry());
        var egresses = new HashSet<String>();
        for (var rollout : intents.all().values()) {
            rollout.programs().forEach(program -> {
                egresses.add(program.deployment().destination());
                if (program.deployment().chain().filter(ChainWay::symmetric).isPresent()) {
                    egresses.add(program.deployment().source());
                }
                program.entries().map(functions.defaults()::standIn).forEach(want);
            });
            rollout.active().ifPresent(program -> program.turns().forEach(want));
        }
        var hosts = functions.realHosts(knownHosts.in(fabric));
        steering.begin(intents.all().values());
        sessions.all().forEach((id, session) -> {
            if (!byDefault) {
                session.lookForCatchAll();
            }
            var node = functions.withoutInstances(fabric.switches().get(id));
            var base = new BaseTables(node, hosts, byDefault, session.hasForeignCatchAll(), tree.ports(id),
                egresses.contains(id));
            var entries = wanted.getOrDefault(id, new HashMap<>());
            Stream.of((recovered ? bases.get(id, base, input -> input.all(trunks)) : base.discovery()).stream(),
                functions.flows(node), steering.entries(node, hosts, byDefault))
                .forEach(part -> part.forEach(entry -> entries.put(entry.id(), entry)));
            session.want(entries, mayRemove);
        });
    }
}
