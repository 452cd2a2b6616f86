/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.table;

import java.time.Duration;

/** One of Wayline's flows as a switch lists it. Of its match, only the port and the Ethernet source are read. */
public record HeldFlow(EntryId id, Match match, long bytes, Duration age) {
}
