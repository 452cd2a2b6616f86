/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.program;

import java.util.OptionalLong;

/**
 * One direction of a link, as far as forwarding depends on it.
 *
 * @param id the link's id
 * @param source the switch that sends
 * @param port the port that it sends by
 * @param destination the switch that receives
 * @param alive whether probes cross it
 * @param metric its IGP metric in force, or nothing if routes must not use it
 */
public record Trunk(String id, String source, int port, String destination, boolean alive, OptionalLong metric) {
}
