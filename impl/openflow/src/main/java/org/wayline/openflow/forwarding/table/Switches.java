/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.table;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** The switches' tables. No call waits, and each future fails if the switch does not answer in time. */
public interface Switches {
    /** Lists the flows whose cookies have the given bits under a mask. */
    CompletableFuture<List<HeldFlow>> flows(String switchId, long cookie, long mask);

    /** Lists all groups and meters. */
    CompletableFuture<List<EntryId>> groupsAndMeters(String switchId);

    /** Returns whether the first table has a flow of another application at or below a priority. */
    CompletableFuture<Boolean> hasForeignFlow(String switchId, int maxPriority);

    /**
     * Adds and removes entries, in any order, and then sends a barrier.
     *
     * @return once the barrier is answered, the entries that the switch refused, each with the cause in words
     */
    CompletableFuture<Map<EntryId, String>> write(String switchId, List<Entry> added, List<EntryId> removed);
}
