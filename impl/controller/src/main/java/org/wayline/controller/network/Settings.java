/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.util.List;
import org.wayline.api.network.Instance;
import org.wayline.api.request.ChainSettings;
import org.wayline.controller.intent.ClassProfiles;

/** What an operator has configured for a network, apart from its intents. */
public record Settings(Overrides overrides, ClassProfiles profiles, List<Instance> instances, ChainSettings chains) {
    public Settings {
        instances = List.copyOf(instances);
    }
}
