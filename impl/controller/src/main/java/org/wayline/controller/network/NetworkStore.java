/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wayline.api.device.Withdrawal;
import org.wayline.api.intent.IntentId;
import org.wayline.api.network.Demand;
import org.wayline.controller.intent.Intent;
import org.wayline.controller.intent.StoredRoutes;

/** What outlives the controller: the operator's configuration and our own records. Fails with StoreException. */
public interface NetworkStore {
    /** Returns the networks that have configuration or records. */
    Set<String> names();

    /** Returns what the operator has configured, if the network has an entry. */
    Optional<Configuration> configuration(String network);

    Topology topology(String network);

    List<Demand> demands(String network);

    Map<IntentId, StoredRoutes> placements(String network);

    /** Returns the deleted intents whose removal the devices have not confirmed. */
    List<Withdrawal> pendingRemovals(String network);

    /** Returns whether a restore of the network began and did not end. */
    boolean isHalfRestored(String network);

    /** Starts a change to one network. */
    Edit edit(String network);

    /** A network's entry at one moment. Its parts are decoded when asked for. */
    interface Configuration {
        Settings settings();

        Optional<Intent> intent(IntentId id);

        Map<IntentId, Intent> intents();

        /** Returns the operator's demands by id, and adds to the faults why any other is unusable. */
        Map<String, DemandSetting> demands(List<String> faults);
    }

    /** Writes that happen together or not at all, except that a long tail of placements may follow in order. */
    interface Edit {
        /** Stores a topology and its demands, and makes the network's entry if there is none. */
        void putTopology(Topology topology, List<Demand> demands);

        void putIntent(IntentId id, Intent intent);

        void removeIntent(IntentId id);

        void putPlacement(IntentId id, StoredRoutes routes);

        void removePlacement(IntentId id);

        void putPendingRemoval(Withdrawal withdrawal);

        void removePendingRemoval(IntentId id);

        /** Removes our own records, and leaves the operator's entry. */
        void removeRecords();

        /** Removes the operator's entry. */
        void removeConfiguration();

        /** Returns once the writes are durable. */
        void commit();
    }
}
