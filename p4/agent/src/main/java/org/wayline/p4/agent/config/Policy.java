/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent.config;

import org.wayline.api.intent.TrafficMatch;

/**
 * Traffic that this headend steers.
 *
 * @param destination the name of the SR node where its list ends
 */
public record Policy(String name, TrafficMatch match, String destination, long targetMicros, int sidLimit) {
}
