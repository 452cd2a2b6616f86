/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.wayline.cli.command.Lookup;
import org.wayline.cli.command.Polling;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Terminal;

/** A network as it was before a write, against which a command finds and reports what the write did. */
final class Effects {
    private final Session session;
    private final String network;
    private final Entry before;

    Effects(Session session, String network) {
        this.session = session;
        this.network = network;
        before = now();
    }

    Entry before() {
        return before;
    }

    Entry now() {
        return session.networks().state(network);
    }

    /** Returns a node or a link as it was. */
    Entry find(String list, String id) {
        return Lookup.in(before.index(list, "id"), list, id, list);
    }

    /** Returns the network's state once a part of it has changed, or else after a short wait. */
    Entry awaitChangeIn(UnaryOperator<Entry> part) {
        var earlier = part.apply(before);
        return Polling.briefly(this::now, state -> !part.apply(state).equals(earlier));
    }

    /** Prints a result, and the intents that changed meanwhile. */
    void report(Entry result, Entry after, Consumer<Terminal> forPeople) {
        var changed = IntentSummary.changed(before, after);
        session.print(result.with("changed", IntentSummary.entries(changed)), terminal -> {
            forPeople.accept(terminal);
            if (!changed.isEmpty()) {
                terminal.lines("\nIntents that changed:");
                terminal.table(IntentSummary.table(changed));
            }
        });
    }
}
