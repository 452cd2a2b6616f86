/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.compile;

import org.wayline.openflow.forwarding.table.Entry;

/** An entry, and the switch that is to hold it. */
public record Placed(String switchId, Entry entry) {
}
