/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.faults;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.wayline.api.intent.IntentId;
import org.wayline.controller.network.Change;
import org.wayline.controller.network.IntentView;
import org.wayline.controller.network.NetworkView;
import org.wayline.controller.network.StatePublisher;
import org.wayline.controller.network.StoreException;

/** What operators would read, built only from the differences that are published. */
final class MemoryState implements StatePublisher {
    final Map<String, NetworkView> networks = new ConcurrentHashMap<>();
    /** Says whether the next write fails. */
    volatile BooleanSupplier fault = () -> false;

    private final Map<String, Map<IntentId, IntentView>> intents = new ConcurrentHashMap<>();

    Map<IntentId, IntentView> intents(String network) {
        return new TreeMap<>(intents.getOrDefault(network, Map.of()));
    }

    @Override
    public void publish(String network, Optional<NetworkView> before, NetworkView after,
            Map<IntentId, Optional<IntentView>> changed) {
        if (fault.getAsBoolean()) {
            throw new StoreException("the state was not written", null);
        }
        var shown = before.isEmpty() ? new TreeMap<IntentId, IntentView>() : intents(network);
        changed.forEach((id, view) -> shown.compute(id, (key, old) -> view.orElse(null)));
        intents.put(network, shown);
        networks.put(network, after);
    }

    @Override
    public void withdraw(String network) {
        networks.remove(network);
        intents.remove(network);
    }

    @Override
    public void announceNetwork(String network, Change change) {
        // Notifications may be lost, so no promise rests on them.
    }

    @Override
    public void announceIntent(String network, IntentId id, Change change, Optional<IntentView> view) {
        // As above.
    }
}
