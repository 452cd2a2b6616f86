/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.network.Demand;
import org.wayline.controller.intent.StoredRoutes;
import org.wayline.controller.intent.Structure;

/** What the store holds of one network, so that a commit writes only what differs. */
final class Records {
    private final Map<IntentId, StoredRoutes> placements;
    private final Map<IntentId, Withdrawal> removals;
    private Topology topology;
    private boolean mustStore;

    Records(NetworkStore store, String network) {
        topology = store.topology(network);
        placements = new HashMap<>(store.placements(network));
        removals = new HashMap<>(
            store.pendingRemovals(network).stream().collect(Collectors.toMap(Withdrawal::id, removal -> removal)));
    }

    Topology topology() {
        return topology;
    }

    Map<IntentId, StoredRoutes> placements() {
        return Map.copyOf(placements);
    }

    List<Withdrawal> removals() {
        return List.copyOf(removals.values());
    }

    /** Returns the intents of which there is a record. */
    List<IntentId> ids() {
        return Stream.concat(placements.keySet().stream(), removals.keySet().stream()).toList();
    }

    void keepIntent(NetworkStore.Edit edit, IntentId id, Optional<StoredRoutes> routes, Optional<Withdrawal> removal) {
        if (replace(placements, id, routes)) {
            routes.ifPresentOrElse(present -> edit.putPlacement(id, present), () -> edit.removePlacement(id));
            mustStore = true;
        }
        if (replace(removals, id, removal)) {
            removal.ifPresentOrElse(edit::putPendingRemoval, () -> edit.removePendingRemoval(id));
        }
    }

    /** Notes that what the placements must meet has changed. */
    void requirementsChanged() {
        mustStore = true;
    }

    void keepImport(NetworkStore.Edit edit, Topology imported, List<Demand> demands) {
        topology = imported;
        edit.putTopology(imported, demands);
    }

    /**
     * Stores what a source reports when its structure changes. New measurements are stored only when a
     * placement, an intent or a setting changes: after a restart, each placement must hold on the stored values.
     */
    void keepReported(NetworkStore.Edit edit, Topology reported) {
        if (!reported.equals(topology) && (mustStore || !reported.origin().equals(topology.origin())
                || Structure.differs(reported.network(), topology.network()))) {
            keepImport(edit, reported, List.of());
        }
        mustStore = false;
    }

    private static <T> boolean replace(Map<IntentId, T> records, IntentId id, Optional<T> value) {
        return !value.equals(Optional.ofNullable(value.isPresent() ? records.put(id, value.orElseThrow())
            : records.remove(id)));
    }
}
