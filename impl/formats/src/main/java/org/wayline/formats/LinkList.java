/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.wayline.api.Limit;
import org.wayline.api.network.Node;

/** The links that a file lists, and how they become directed links with unique ids. */
final class LinkList {
    private final List<Entry> entries = new ArrayList<>();
    private final Warnings warnings;

    private record Entry(String source, String destination, LinkDraft draft) {
    }

    LinkList(Warnings warnings) {
        this.warnings = warnings;
    }

    void add(String source, String destination, LinkDraft draft) {
        entries.add(new Entry(source, destination, draft));
        Limit.LINKS.check(entries.size(), draft.line());
    }

    List<Arc> arcs(Map<String, Node> nodes) {
        var paired = pairedEntries();
        var ids = new UniqueNames(entries.stream().flatMap(entry -> entry.draft().id().stream()));
        var arcs = new ArrayList<Arc>();
        for (var entry : entries) {
            var draft = entry.draft();
            var source = nodes.get(entry.source());
            var destination = nodes.get(entry.destination());
            var id = draft.id().map(ids::stated).orElseGet(() -> ids.madeUp(source.id() + "-" + destination.id()));
            if (!id.equals(draft.id().orElse(id))) {
                warnings.add("a link id that is repeated gets a number", "link", Errors.quote(id));
            }
            arcs.add(new Arc(id, source, destination, draft, false));
            if (draft.direction() != LinkDraft.Direction.ONE_WAY && !paired.contains(draft)) {
                var back = draft.id().isPresent() ? id + "-rev" : destination.id() + "-" + source.id();
                arcs.add(new Arc(ids.madeUp(back), destination, source, draft, true));
            } else if (draft.te().far().hasSid()) {
                warnings.add("the far end's adjacency SID is ignored in an entry that is one direction only", "link",
                    Errors.quote(id));
            }
            Limit.LINKS.check(arcs.size(), draft.line());
        }
        return arcs;
    }

    /** Matches each entry of unstated direction with the earliest free one that runs the other way. */
    private Set<LinkDraft> pairedEntries() {
        var paired = new HashSet<LinkDraft>();
        var waiting = new HashMap<List<String>, Queue<LinkDraft>>();
        for (var entry : entries) {
            if (entry.draft().direction() != LinkDraft.Direction.UNSTATED
                    || entry.source().equals(entry.destination())) {
                continue;
            }
            var opposite = waiting.get(List.of(entry.destination(), entry.source()));
            if (opposite == null || opposite.isEmpty()) {
                waiting.computeIfAbsent(List.of(entry.source(), entry.destination()), key -> new ArrayDeque<>(1))
                    .add(entry.draft());
            } else {
                var first = opposite.remove();
                paired.add(first);
                paired.add(entry.draft());
                warnings.add("entries that are each other's reverse are read as the two directions of one link", "pair",
                    "lines " + first.line() + " and " + entry.draft().line());
            }
        }
        return paired;
    }
}
