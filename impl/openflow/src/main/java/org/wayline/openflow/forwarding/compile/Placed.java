/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.compile;

import org.wayline.openflow.forwarding.table.Entry;
import org.wayline.openflow.forwarding.table.Flow;

/** An entry, and the switch that is to hold it. */
public record Placed(String switchId, Entry entry) {
    /** Returns whether both are flows of one switch, and some packet meets both matches. */
    public boolean overlaps(Placed other) {
        return switchId.equals(other.switchId) && entry instanceof Flow one && other.entry instanceof Flow two
            && one.match().overlaps(two.match());
    }
}
