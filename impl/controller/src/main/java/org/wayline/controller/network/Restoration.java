/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.Set;
import org.wayline.api.intent.IntentId;

/**
 * A network from a backup, which has been checked.
 *
 * @param name its name
 * @param topology its nodes and links
 * @param intents its intents
 * @param storing puts it into the store, in place of all that is there under its name
 */
public record Restoration(String name, Topology topology, Set<IntentId> intents, Runnable storing) {
    public Restoration {
        intents = Set.copyOf(intents);
    }
}
