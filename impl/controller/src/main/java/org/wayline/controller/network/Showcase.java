/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.wayline.api.intent.IntentId;
import org.wayline.controller.intent.Structure;

/** Remembers what operators were last shown of one network, so that only differences are written and announced. */
final class Showcase {
    private final String name;
    private final StatePublisher publisher;
    private final Map<IntentId, IntentView> intents = new HashMap<>();
    private Optional<NetworkView> network = Optional.empty();

    Showcase(String name, StatePublisher publisher) {
        this.name = name;
        this.publisher = publisher;
    }

    Optional<IntentView> intent(IntentId id) {
        return Optional.ofNullable(intents.get(id));
    }

    /** Shows the network, and those of the touched intents that differ. The first call announces nothing. */
    void show(NetworkView view, Collection<IntentId> touched, Function<IntentId, Optional<IntentView>> views) {
        var changed = new LinkedHashMap<IntentId, Optional<IntentView>>();
        for (var id : touched) {
            var after = views.apply(id);
            if (!after.equals(intent(id))) {
                changed.put(id, after);
            }
        }
        if (network.filter(view::saysTheSameAs).isPresent()) {
            publisher.publish(name, network, view, changed);
        } else {
            // A warning or a leaf can be taken back only by replacing the whole entry.
            var all = new HashMap<IntentId, Optional<IntentView>>();
            intents.forEach((id, shown) -> all.put(id, Optional.of(shown)));
            all.putAll(changed);
            publisher.publish(name, Optional.empty(), view, all);
        }
        network.ifPresent(before -> announce(before, view, changed));
        network = Optional.of(view);
        changed.forEach((id, after) -> intents.compute(id, (key, before) -> after.orElse(null)));
    }

    void withdraw() {
        publisher.withdraw(name);
        new TreeSet<>(intents.keySet())
            .forEach(id -> publisher.announceIntent(name, id, Change.DELETED, Optional.empty()));
        publisher.announceNetwork(name, Change.DELETED);
    }

    private void announce(NetworkView before, NetworkView after, Map<IntentId, Optional<IntentView>> changed) {
        var old = before.scene().network();
        var now = after.scene().network();
        // On a live network, delay and loss change with every measurement.
        if (!old.equals(now) && (after.live().isEmpty() || Structure.differs(old, now))) {
            publisher.announceNetwork(name, Change.UPDATED);
        }
        changed.forEach((id, view) -> change(intent(id), view)
            .ifPresent(change -> publisher.announceIntent(name, id, change, view)));
    }

    /** New values of the same routes are no event. */
    private static Optional<Change> change(Optional<IntentView> before, Optional<IntentView> after) {
        if (before.isEmpty() || after.isEmpty()) {
            return Optional.of(before.isEmpty() ? Change.CREATED : Change.DELETED);
        }
        var old = before.orElseThrow();
        var now = after.orElseThrow();
        if (!now.routes().isEmpty() && !now.routes().equals(old.routes())) {
            return Optional.of(Change.MOVED);
        }
        return now.state() == old.state() && now.intent().equals(old.intent()) ? Optional.empty()
            : Optional.of(Change.UPDATED);
    }
}
