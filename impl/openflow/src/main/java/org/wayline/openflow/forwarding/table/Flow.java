/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.table;

import java.util.List;
import java.util.Optional;
import org.wayline.api.device.Aggregate;

/** A flow entry. It passes a packet through its meter, applies its actions, and goes on to the next table if any. */
public record Flow(EntryId id, Table table, int priority, Match match, Optional<EntryId> meter, List<Action> actions,
        Optional<Table> next) implements Entry {
    public Flow {
        actions = List.copyOf(actions);
    }

    /** Returns a flow that ends the packet's way through the tables. With no action it drops. */
    public static Flow of(Table table, int priority, Match match, List<Action> actions) {
        return plain(table, priority, match, actions, Optional.empty());
    }

    public static Flow of(Table table, int priority, Match match, List<Action> actions, Table next) {
        return plain(table, priority, match, actions, Optional.of(next));
    }

    /** Returns a flow whose counters belong to one aggregate. */
    public static Flow steering(Aggregate owner, Table table, int priority, Match match, Optional<EntryId> meter,
            List<Action> actions, Optional<Table> next) {
        return new Flow(EntryId.ofFlow(true, owner, table, priority, match, meter, actions, next), table, priority,
            match, meter, actions, next);
    }

    @Override
    public Object slot() {
        return List.of(table, priority, match);
    }

    private static Flow plain(Table table, int priority, Match match, List<Action> actions, Optional<Table> next) {
        return new Flow(EntryId.ofFlow(false, table, priority, match, actions, next), table, priority, match,
            Optional.empty(), actions, next);
    }
}
