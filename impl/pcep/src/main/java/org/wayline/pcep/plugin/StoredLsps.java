/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.wayline.pcep.backend.Report;

/** One router's LSPs as the plugin last stored them. Apart from {@link #find}, it is for the back end's one thread. */
final class StoredLsps {
    private final Map<Integer, Lsp> byId = new ConcurrentHashMap<>();
    private final List<Answered> answered = new ArrayList<>();
    private Map<String, Entry> byName = Map.of();

    boolean isEmpty() {
        return byName.isEmpty();
    }

    Optional<Lsp> find(int plspId) {
        return Optional.ofNullable(byId.get(plspId));
    }

    /** Takes the next state of a {@code path-computation-client}, and returns what changed, the removals first. */
    List<Report> follow(Tree client) {
        var next = new HashMap<String, Entry>();
        var changed = new ArrayList<Lsp>();
        for (var data : client.at("reported-lsp").children()) {
            var name = data.text("name").orElseThrow();
            var entry = byName.get(name);
            if (entry == null || !entry.data().equals(data)) {
                entry = new Entry(data, Reports.read(data, reportOf(name)));
                entry.lsp().ifPresent(changed::add);
            }
            next.put(name, entry);
        }
        byName = next;
        var gone = byId.values().stream().map(Lsp::report)
            .filter(last -> reportOf(last.name()).filter(now -> now.plspId() == last.plspId()).isEmpty()).toList();
        gone.forEach(last -> byId.remove(last.plspId()));
        changed.forEach(lsp -> byId.put(lsp.report().plspId(), lsp));
        return Stream.concat(gone.stream().map(Reports::removal), changed.stream().map(Lsp::report)).toList();
    }

    /** Completes an order once an LSP has been followed up to the given state. */
    void completeAt(String name, Tree stored, CompletableFuture<Void> order) {
        answered.add(new Answered(name, stored, order));
        settle();
    }

    /** Completes the orders whose time has come. Call it when the reports of {@link #follow} have been passed on. */
    void settle() {
        answered.removeIf(answer -> {
            var entry = byName.get(answer.name());
            if (answer.stored().equals(entry == null ? Tree.ABSENT : entry.data())) {
                answer.order().complete(null);
            }
            return answer.order().isDone();
        });
    }

    private Optional<Report> reportOf(String name) {
        return Optional.ofNullable(byName.get(name)).flatMap(Entry::lsp).map(Lsp::report);
    }

    private record Entry(Tree data, Optional<Lsp> lsp) {
    }

    private record Answered(String name, Tree stored, CompletableFuture<Void> order) {
    }
}
