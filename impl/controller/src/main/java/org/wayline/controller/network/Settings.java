/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import org.wayline.controller.intent.ClassProfiles;

/** What an operator has configured for a network, apart from its intents. */
public record Settings(Overrides overrides, ClassProfiles profiles) {
    public static final Settings DEFAULTS = new Settings(Overrides.NONE, ClassProfiles.DEFAULTS);
}
