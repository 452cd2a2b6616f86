/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.Map;
import java.util.Optional;
import org.wayline.api.intent.IntentId;

/** Where operators read state and hear of changes. A write returns once it can be read, or fails. */
public interface StatePublisher {
    /**
     * Writes what differs between two views of a network, and the intents that changed.
     *
     * @param network the network's name
     * @param before what was last written; if empty, whatever stands there is replaced
     * @param after what is in force
     * @param intents the new view of each changed intent; empty for one that is gone
     */
    void publish(String network, Optional<NetworkView> before, NetworkView after,
        Map<IntentId, Optional<IntentView>> intents);

    void withdraw(String network);

    void announceNetwork(String network, Change change);

    void announceIntent(String network, IntentId id, Change change, Optional<IntentView> view);
}
