/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.time.Duration;

/** The operator's choices, as the module {@code wayline-openflow} describes them. */
public record Settings(boolean defaultForwarding, boolean measurement, Duration shortestPeriod, Duration longestPeriod,
        Duration forgetAfter) {
    public static final Settings DEFAULTS =
        new Settings(true, true, Duration.ofSeconds(2), Duration.ofSeconds(8), Duration.ofMinutes(5));
}
