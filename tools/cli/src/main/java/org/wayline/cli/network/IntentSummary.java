/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.util.HashSet;
import java.util.List;
import org.wayline.api.Units;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;

/** An intent of any kind, as it stands in a network's operational entry. */
public record IntentSummary(String kind, Entry status) {
    /** Returns a network's intents: the entries, in the lists that services add, that have a state. */
    public static List<IntentSummary> allIn(Entry network) {
        return network.members().stream().flatMap(list -> network.list(list).stream()
                .filter(entry -> entry.has("name") && entry.has("state"))
                .map(entry -> new IntentSummary(list.substring(list.indexOf(':') + 1),
                    entry.without("since").without("recent-move"))))
            .toList();
    }

    /** Returns the intents whose state or path is not what it was. */
    public static List<IntentSummary> changed(Entry before, Entry after) {
        var earlier = new HashSet<>(allIn(before));
        return allIn(after).stream().filter(intent -> !earlier.contains(intent)).toList();
    }

    public static List<Entry> entries(List<IntentSummary> intents) {
        return intents.stream().map(intent -> intent.status.with("kind", intent.kind)).toList();
    }

    public static Table table(List<IntentSummary> intents) {
        var table = new Table("KIND", "NAME", "STATE", ">DELAY", "REASON");
        intents.forEach(intent -> table.row(intent.kind, intent.name(), intent.status.text("state"),
            intent.status.format("delay-us", Units::delay), intent.status.text("reason")));
        return table;
    }

    public String name() {
        return status.text("name");
    }
}
