/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wayline.api.Names;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Demand;
import org.wayline.api.result.Outcome;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.Plan;
import org.wayline.controller.intent.Reconciler;
import org.wayline.controller.intent.Scene;
import org.wayline.controller.intent.Standing;
import org.wayline.controller.intent.StoredRoutes;
import org.wayline.controller.intent.Tracked;
import org.wayline.engine.graph.Graph;

/**
 * One network in memory. Each change is made here first, then committed in one transaction with the placements that
 * it altered, and only then published and answered. Only the network's writer calls it.
 */
final class ManagedNetwork {
    private final String name;
    private final NetworkStore store;
    private final Showcase showcase;
    private final Reconciler reconciler;
    private final Map<IntentId, StoredRoutes> stored;
    private Topology topology;
    private Settings settings;

    /** Loads a network from the store, repairs what no longer holds, and publishes it. */
    ManagedNetwork(String name, Services services, NetworkStore.Configuration configuration) {
        this.name = name;
        store = services.store();
        showcase = new Showcase(name, services.publisher(), services.clock());
        topology = store.topology(name);
        settings = configuration.settings();
        stored = new HashMap<>(store.placements(name));
        reconciler = new Reconciler(
            Scene.unbooked(Graph.of(settings.overrides().applyTo(topology.network())), settings.profiles()),
            configuration.intents(), stored);
        var edit = store.edit(name);
        List.copyOf(stored.keySet()).forEach(id -> storePlacement(edit, id));
        commit(edit);
    }

    NetworkView view() {
        return new NetworkView(reconciler.scene(), topology.demandCount(), Stream.concat(topology.warnings().stream(),
            settings.overrides().unmatched(topology.network()).stream()).toList());
    }

    Outcome<Plan> preview(Intent intent) {
        return reconciler.preview(intent);
    }

    Creation create(IntentId id, Intent intent, Creation.Options options) {
        var held = reconciler.get(id);
        boolean repeated = held.map(Tracked::intent).equals(Optional.of(intent));
        if (repeated && held.orElseThrow().standing() instanceof Standing.Placed placed) {
            return new Creation(new Outcome.Found<>(new Plan(placed.placement(), List.of())), state(id));
        }
        if (held.isPresent() && !repeated && !options.replace()) {
            throw new ConflictException("name: " + id + " exists in network '" + name
                + "' and asks for something else; set replace to change it");
        }
        boolean keepTrying = repeated || options.keepTrying();
        var outcome = reconciler.admit(id, intent, keepTrying);
        if (outcome instanceof Outcome.NoPath && !keepTrying) {
            return new Creation(outcome, Optional.empty());
        }
        var edit = store.edit(name);
        edit.putIntent(id, intent);
        commit(edit);
        return new Creation(outcome, state(id));
    }

    void delete(IntentId id) {
        if (reconciler.get(id).isEmpty()) {
            throw Names.unknown("name", id.name(), id.kind().words(), reconciler.ids().stream()
                .filter(other -> other.kind() == id.kind()).map(IntentId::name).sorted().toList());
        }
        reconciler.remove(id);
        var edit = store.edit(name);
        edit.removeIntent(id);
        commit(edit);
    }

    /** Takes another import under this name, and returns what the operator should know of the one replaced. */
    List<String> reimport(Topology later, List<Demand> demands, boolean replace) {
        boolean differs = !topology.equals(Topology.NONE) && !later.network().equals(topology.network());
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
        topology = later;
        refresh();
        var edit = store.edit(name);
        edit.putTopology(later, demands);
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
        if (!later.equals(settings)) {
            settings = later;
            refresh();
        }
        configured.forEach((id, intent) -> {
            if (!reconciler.get(id).map(Tracked::intent).equals(Optional.of(intent))) {
                reconciler.configure(id, intent);
            }
        });
        commit(store.edit(name));
    }

    void refuseIfItHoldsIntents(String remedy) {
        int count = reconciler.ids().size();
        if (count > 0) {
            throw new ConflictException("name: network '" + name + "' holds " + count
                + (count == 1 ? " intent; " : " intents; ") + remedy);
        }
    }

    void withdraw() {
        showcase.withdraw();
    }

    private Optional<IntentState> state(IntentId id) {
        return showcase.intent(id).map(IntentView::state);
    }

    private void refresh() {
        reconciler.update(reconciler.scene().graph().next(settings.overrides().applyTo(topology.network())),
            settings.profiles());
    }

    private void commit(NetworkStore.Edit edit) {
        var touched = reconciler.drainTouched();
        touched.forEach(id -> storePlacement(edit, id));
        edit.commit();
        showcase.show(view(), touched, reconciler::get);
    }

    private void storePlacement(NetworkStore.Edit edit, IntentId id) {
        var routes = reconciler.get(id).flatMap(StoredRoutes::of).orElse(null);
        if (routes == null) {
            if (stored.remove(id) != null) {
                edit.removePlacement(id);
            }
        } else if (!routes.equals(stored.put(id, routes))) {
            edit.putPlacement(id, routes);
        }
    }
}
