/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.request.Priorities;
import org.wayline.cli.intent.Service;
import org.wayline.cli.restconf.Entry;

/**
 * An intent in a form in which those that ask for the same have equal values.
 *
 * @param values each leaf's values by its path, without the defaults
 * @param line where it begins in its file; 0 for one that the controller holds
 */
record Intent(Service service, String name, Map<String, List<String>> values, int line) {
    static final String PREFERRED = "preferred/segment";
    static final String GROUP = "disjoint-group";
    static final String DISJOINTNESS = "disjointness";

    Intent {
        var settled = new HashMap<>(values);
        settled.values().removeIf(List::isEmpty);
        settled.remove("hold-priority",
            settled.getOrDefault("setup-priority", List.of(Integer.toString(Priorities.LOWEST))));
        values = Map.copyOf(settled);
    }

    /** Returns an entry of the config datastore. */
    static Intent stored(Service service, Entry entry) {
        var intent = new Intent(service, entry.text("name"),
            Schema.of(service).stream().collect(Collectors.toMap(Leaf::path, leaf -> leaf.in(entry))), 0);
        return intent.has(GROUP) ? intent : intent.without(DISJOINTNESS);
    }

    /** Returns its kind and name, which tell it from all others in a network. */
    String id() {
        return id(service.kind(), name);
    }

    static String id(String kind, String name) {
        return kind + " '" + name + "'";
    }

    boolean has(String path) {
        return values.containsKey(path);
    }

    List<String> all(String path) {
        return values.getOrDefault(path, List.of());
    }

    Optional<String> one(String path) {
        return all(path).stream().findFirst();
    }

    long bandwidthKbps() {
        return one("bandwidth-kbps").map(Long::valueOf).orElse(0L);
    }

    Intent without(String... paths) {
        var fewer = new HashMap<>(values);
        Stream.of(paths).forEach(fewer::remove);
        return new Intent(service, name, fewer, line);
    }

    /** Returns the leaves that it has, in the schema's order. */
    List<Leaf> leaves() {
        return Schema.of(service).stream().filter(leaf -> has(leaf.path())).toList();
    }

    Entry toNamedEntry() {
        return Entry.empty().with("name", name).withAll(toEntry());
    }

    /** Returns its leaves as RESTCONF takes them, without the name. */
    Entry toEntry() {
        var entry = Entry.empty();
        for (var leaf : leaves()) {
            entry = leaf.addTo(entry, all(leaf.path()));
        }
        return entry;
    }
}
