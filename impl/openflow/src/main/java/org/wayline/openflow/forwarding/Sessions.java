/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.wayline.openflow.fabric.Fabric;
import org.wayline.openflow.forwarding.compile.Placed;

/** The sessions of the connected switches. */
final class Sessions {
    private final Map<String, Session> byId = new HashMap<>();
    private final Context context;

    Sessions(Context context) {
        this.context = context;
    }

    /** Starts a session for each new connection, and forgets those that ended. */
    void follow(Fabric fabric) {
        byId.entrySet().removeIf(entry -> !entry.getValue().serves(fabric.switches().get(entry.getKey())));
        fabric.switches().forEach((id, node) -> byId.computeIfAbsent(id, unused -> new Session(node, context)));
    }

    Map<String, Session> all() {
        return Collections.unmodifiableMap(byId);
    }

    Optional<Session> of(String switchId) {
        return Optional.ofNullable(byId.get(switchId));
    }

    boolean holds(Placed placed) {
        var session = byId.get(placed.switchId());
        return session != null && session.holds(placed.entry().id());
    }

    /** Returns in words that a switch refused an entry, if it did. */
    Optional<String> refusal(Placed placed) {
        var id = placed.entry().id();
        return of(placed.switchId()).flatMap(session -> session.refusal(id))
            .map(cause -> "switch " + placed.switchId() + " refused a " + id.kind().words() + ": " + cause);
    }

    /** Returns in words why a switch has not confirmed something. */
    String delay(String switchId) {
        return of(switchId).map(session -> session.trouble().orElse("the switches have not confirmed it yet"))
            .orElse("switch " + switchId + " is not connected");
    }
}
