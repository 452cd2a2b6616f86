/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayline.cli.restconf.Entry;

/** One thing to do to one intent. At least one of the two is present. */
record Step(Optional<Intent> held, Optional<Intent> wanted) {
    /** Returns the deletions, the changes and the creations that make a network match a file. */
    static List<Step> towards(List<Intent> file, Holdings holdings, boolean keep) {
        var rest = new LinkedHashMap<>(holdings.own());
        var changes = new ArrayList<Step>();
        var creations = new ArrayList<Step>();
        for (var wanted : file) {
            var held = Optional.ofNullable(rest.remove(wanted.id()));
            if (held.isEmpty()) {
                creations.add(new Step(held, Optional.of(wanted)));
            } else if (!holdings.asWritten(held.orElseThrow()).values().equals(wanted.values())) {
                changes.add(new Step(held, Optional.of(wanted)));
            }
        }
        var deletions = keep ? List.<Step>of()
            : rest.values().stream().map(old -> new Step(Optional.of(old), Optional.empty())).toList();
        return Stream.of(deletions, changes, creations).flatMap(List::stream).toList();
    }

    Intent intent() {
        return wanted.or(() -> held).orElseThrow();
    }

    String action() {
        if (held.isEmpty()) {
            return "create";
        }
        return wanted.isEmpty() ? "delete" : "change";
    }

    /** Returns when to take it: what frees bandwidth comes first, and what is new comes last. */
    int phase() {
        if (held.isEmpty()) {
            return 2;
        }
        return wanted.isEmpty() || intent().bandwidthKbps() < held.orElseThrow().bandwidthKbps() ? 0 : 1;
    }

    /** Tells whether the intent's operational entry, or its absence, shows that the step is taken. */
    boolean showsIn(Optional<Entry> state) {
        var live = state.filter(entry -> !entry.is("state", "deleting"));
        return live.map(entry -> Intent.stored(intent().service(), entry).values()).equals(wanted.map(Intent::values));
    }

    /** Tells whether it takes an intent out of its disjoint group, or changes what the group means. */
    boolean leavesGroup() {
        return held.filter(old -> old.has(Intent.GROUP)).isPresent() && (wanted.isEmpty()
            || Stream.of(Intent.GROUP, Intent.DISJOINTNESS).anyMatch(this::differsIn));
    }

    Entry toEntry() {
        var differences = held.isEmpty() || wanted.isEmpty() ? List.<Entry>of()
            : Schema.of(intent().service()).stream().filter(leaf -> differsIn(leaf.path()))
                .map(leaf -> Entry.empty().with("leaf", leaf.path())
                    .with("from", leaf.inWords(held.orElseThrow().all(leaf.path())))
                    .with("to", leaf.inWords(intent().all(leaf.path())))).toList();
        return Entry.empty().with("action", action()).with("kind", intent().service().kind())
            .with("name", intent().name()).with("difference", differences.isEmpty() ? null : differences);
    }

    private boolean differsIn(String path) {
        return !held.orElseThrow().all(path).equals(intent().all(path));
    }
}
