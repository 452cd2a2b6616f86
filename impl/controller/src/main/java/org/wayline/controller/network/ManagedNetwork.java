/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wayline.api.Limit;
import org.wayline.api.Names;
import org.wayline.api.device.Observation;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Network;
import org.wayline.api.result.Outcome;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.Plan;
import org.wayline.controller.intent.Reconciler;
import org.wayline.controller.intent.Reoptimization;
import org.wayline.controller.intent.Scene;
import org.wayline.controller.intent.Standing;
import org.wayline.controller.intent.Tracked;
import org.wayline.engine.graph.Graph;

/**
 * One network in memory. Each change is made here first, then goes through {@link Commits}, and is only then answered.
 * Only the network's writer calls it.
 */
final class ManagedNetwork {
    private final String name;
    private final Services services;
    private final Reconciler reconciler;
    private final Records records;
    private final Devices devices;
    private final Commits commits;
    private Inputs inputs;
    private Map<String, Integer> sidDepths = Map.of();

    /** Loads a network from the store, and repairs in memory what no longer holds. Call {@link #useDrivers} next. */
    ManagedNetwork(String name, Services services, NetworkStore.Configuration configuration, Runnable onReport) {
        this.name = name;
        this.services = services;
        records = new Records(services.store(), name);
        devices = new Devices(name, records.removals(), services.threads(), onReport);
        var settings = configuration.settings();
        inputs = Inputs.stored(records.topology(), settings);
        var scene = Scene.unbooked(Graph.of(networkInForce()), settings.profiles(), settings.chains());
        reconciler = new Reconciler(inputs.live().isPresent() ? scene.live() : scene, configuration.intents(),
            records.placements());
        commits = new Commits(reconciler, records, devices, new Showcase(name, services.publisher()), services.clock());
    }

    NetworkView view() {
        return inputs.view(reconciler.scene());
    }

    boolean isImported() {
        return inputs.topology().isImported();
    }

    /** Returns the intents that the operator made. */
    List<IntentId> intentIds() {
        return reconciler.ids().stream().filter(id -> id.kind() != IntentKind.ROUTER_LSP).toList();
    }

    /** Offers every intent to the drivers that are there now. */
    void useDrivers() {
        devices.useDrivers(services.drivers().get()).forEach(last -> last.read(reconciler));
        followDevices();
        commit(edit(), Stream.concat(reconciler.ids().stream(), records.ids().stream()).toList());
    }

    void readReports() {
        var concerned = devices.readReports();
        boolean carriesChanged = devices.takeCarriesChanged();
        if (carriesChanged || !devices.sidDepths().equals(sidDepths)) {
            followDevices();
        }
        devices.routers().forEach(news -> news.read(reconciler));
        if (carriesChanged) {
            concerned.addAll(reconciler.ids());
        }
        commit(edit(), concerned);
    }

    void observe(Observation observation) {
        if (isImported()) {
            throw new ConflictException(observation.source() + " cannot report network '" + name
                + "' until the imported network of that name is deleted");
        }
        var now = services.clock().instant();
        inputs = inputs.observing(observation, now);
        reconciler.observe(graphInForce(), observation, now);
        commit(edit());
    }

    Outcome<Plan> preview(Intent intent) {
        return reconciler.preview(intent);
    }

    Creation create(IntentId id, Intent intent, Creation.Options options) {
        var held = reconciler.get(id);
        boolean repeated = held.map(Tracked::intent).equals(Optional.of(intent));
        if (repeated && held.orElseThrow().standing() instanceof Standing.Placed placed) {
            return new Creation(new Outcome.Found<>(Plan.of(placed.placement())), commits.state(id));
        }
        if (held.isPresent() && !repeated && !options.replace()) {
            throw new ConflictException("name: " + id + " exists in network '" + name
                + "' and asks for something else; set replace to change it");
        }
        checkRoomFor(held.isEmpty() ? 1 : 0);
        boolean keepTrying = repeated || options.keepTrying();
        var outcome = reconciler.admit(id, intent, keepTrying);
        if (outcome instanceof Outcome.NoPath && !keepTrying) {
            return new Creation(outcome, Optional.empty());
        }
        var edit = edit();
        edit.putIntent(id, intent);
        records.requirementsChanged();
        commit(edit);
        return new Creation(outcome, commits.state(id));
    }

    Reoptimization reoptimize(Optional<IntentKind> kind, Optional<String> intent, boolean preview) {
        Predicate<IntentId> ofKind = id -> kind.orElse(id.kind()) == id.kind();
        var names = reconciler.ids().stream().filter(ofKind).map(IntentId::name).toList();
        if (intent.isPresent() && !names.contains(intent.orElseThrow())) {
            throw Names.unknown("name", intent.orElseThrow(), kind.map(IntentKind::words).orElse("intent"), names);
        }
        var done = reconciler.reoptimize(ofKind.and(id -> intent.orElse(id.name()).equals(id.name())), preview);
        commit(edit());
        return done;
    }

    Survey survey(NetworkStore.Configuration configuration) {
        var faults = new ArrayList<String>();
        var edited = configuration.demands(faults);
        return new Survey(reconciler.rehearse(), inputs.live().map(Live::latest),
            inputs.topology().demandCount() > 0 ? services.store().demands(name) : List.of(), edited, faults);
    }

    /** Stores some intents and removes others, in one change. */
    void revise(Map<IntentId, Optional<Intent>> intents) {
        checkRoomFor(intents.entrySet().stream().mapToLong(change ->
            (change.getValue().isPresent() ? 1 : 0) - (reconciler.get(change.getKey()).isPresent() ? 1 : 0)).sum());
        reconciler.revise(intents);
        var edit = edit();
        // A long edit takes several transactions, and the datastore holds each of them to the limit.
        intents.keySet().stream().filter(id -> intents.get(id).isEmpty()).forEach(edit::removeIntent);
        intents.forEach((id, intent) -> intent.ifPresent(present -> edit.putIntent(id, present)));
        records.requirementsChanged();
        commit(edit);
    }

    void delete(IntentId id) {
        if (devices.forget(id)) {
            commit(edit(), List.of(id));
            return;
        }
        if (reconciler.get(id).isEmpty()) {
            throw Names.unknown("name", id.name(), id.kind().words(), reconciler.ids().stream()
                .filter(other -> other.kind() == id.kind()).map(IntentId::name).sorted().toList());
        }
        reconciler.remove(id);
        var edit = edit();
        edit.removeIntent(id);
        commit(edit);
    }

    /** Takes another import under this name, and returns what the operator should know of the one replaced. */
    List<String> reimport(Topology later, List<Demand> demands, boolean replace) {
        var topology = inputs.topology();
        if (topology.origin().isPresent()) {
            throw new ConflictException("name: network '" + name + "' is reported by "
                + topology.origin().orElseThrow() + "; import under another name");
        }
        boolean differs = topology.isImported() && !later.network().equals(topology.network());
        if (differs && !replace) {
            refuseIfItHoldsIntents("set replace to change its topology under them");
        }
        var warnings = new ArrayList<String>();
        if (differs) {
            warnings.add("replaced the earlier topology of '" + name + "'");
        }
        if (demands.isEmpty() && topology.demandCount() > 0) {
            warnings.add("dropped the " + topology.demandCount() + " demands of the earlier import");
        }
        inputs = inputs.with(later);
        update();
        var edit = edit();
        records.keepImport(edit, later, demands);
        commit(edit);
        return warnings;
    }

    /** Follows the configuration, in which the given intents may have changed. */
    void follow(NetworkStore.Configuration configuration, Set<IntentId> changed) {
        // Removals come first, so that the rest can use what they free.
        var configured = new TreeMap<IntentId, Intent>();
        for (var id : changed) {
            configuration.intent(id).ifPresentOrElse(intent -> configured.put(id, intent), () -> reconciler.remove(id));
        }
        var later = configuration.settings();
        if (!later.equals(inputs.settings())) {
            inputs = inputs.with(later);
            records.requirementsChanged();
            update();
        }
        configured.forEach((id, intent) -> {
            if (!reconciler.get(id).map(Tracked::intent).equals(Optional.of(intent))) {
                reconciler.configure(id, intent);
                records.requirementsChanged();
            }
        });
        commit(edit());
    }

    void refuseIfItHoldsIntents(String remedy) {
        int count = intentIds().size();
        if (count > 0) {
            throw new ConflictException("name: network '" + name + "' holds " + count
                + (count == 1 ? " intent; " : " intents; ") + remedy);
        }
    }

    /** Lets go of the devices, and leaves them as they are. */
    void close() {
        devices.close();
    }

    void withdraw() {
        commits.withdraw();
    }

    private void checkRoomFor(long moreIntents) {
        // Routers' own LSPs do not count, and sorting them out is worth its time only near the limit.
        if (moreIntents > 0 && reconciler.ids().size() + moreIntents > Limit.INTENTS.most()) {
            Limit.INTENTS.check(intentIds().size() + moreIntents);
        }
    }

    /** Follows what the drivers say of SID depths and instances. */
    private void followDevices() {
        sidDepths = devices.sidDepths();
        if (!networkInForce().equals(reconciler.scene().network())) {
            update();
        }
    }

    private void update() {
        reconciler.update(graphInForce(), inputs.settings().profiles(), inputs.settings().chains());
    }

    private Graph graphInForce() {
        return reconciler.scene().graph().next(networkInForce());
    }

    private Network networkInForce() {
        return devices.restrict(inputs.network());
    }

    private NetworkStore.Edit edit() {
        return services.store().edit(name);
    }

    private void commit(NetworkStore.Edit edit) {
        commit(edit, List.of());
    }

    private void commit(NetworkStore.Edit edit, Collection<IntentId> alsoTouched) {
        commits.commit(edit, inputs, alsoTouched);
    }
}
