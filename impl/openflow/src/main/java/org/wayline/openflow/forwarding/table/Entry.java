/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.table;

/**
 * A flow, group or meter. Its id is a digest of its content, so an entry never changes, and the ids that a switch
 * lists say all about what it holds, also to a controller that has just started.
 */
public sealed interface Entry permits Flow, Group, Meter {
    EntryId id();

    /** Returns the place that it takes in a switch. Two different entries cannot have the same place. */
    default Object slot() {
        return id();
    }
}
