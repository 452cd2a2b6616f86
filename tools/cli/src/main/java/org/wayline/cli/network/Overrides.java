/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.Networks;
import org.wayline.cli.command.Polling;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;

/** Changes a network's overrides, and waits until the controller has acted on them. */
public final class Overrides {
    private static final String REVERSE = "-rev";

    private final Session session;
    private final String network;
    private final Effects effects;

    public Overrides(Session session, String network) {
        this.session = session;
        this.network = network;
        effects = new Effects(session, network);
    }

    /** Returns the id of a link and, if asked, that of its other direction. */
    public List<String> links(String id, boolean both) {
        var link = effects.find("link", id);
        if (!both) {
            return List.of(id);
        }
        var parallel = between(link.text("source"), link.text("destination"));
        var opposite = between(link.text("destination"), link.text("source"));
        // The model does not pair directions. An import names the way back after the link, or else in the same order.
        var named = id.endsWith(REVERSE) ? id.substring(0, id.length() - REVERSE.length()) : id + REVERSE;
        if (opposite.contains(named)) {
            return List.of(id, named);
        }
        if (parallel.size() != opposite.size()) {
            throw new InvalidInputException("--both: " + (opposite.isEmpty() ? "link '" + id + "' is one-way"
                : "the reverse of '" + id + "' may be any of " + String.join(", ", opposite) + "; name it alone"));
        }
        return Stream.of(id, opposite.get(parallel.indexOf(id))).distinct().toList();
    }

    /** Lays values over those of a link and perhaps its reverse, and returns the state once they are in force. */
    public Entry setLinks(List<String> ids, Entry values) {
        var wanted = new LinkedHashMap<String, Entry>();
        ids.forEach(id -> wanted.put(id, wanted.isEmpty() ? values : OverrideValues.reversed(values)));
        write("link-override", wanted);
        // A link that is enabled stays down while one of its nodes is.
        boolean enabling = values.is("enabled", "true");
        var after = Polling.untilInForce(effects::now, state -> withIds(state, ids).allMatch(link -> {
            var own = wanted.get(link.text("id"));
            return OverrideValues.inForce(enabling ? own.without("enabled") : own, link);
        }));
        return !enabling || withIds(after, ids).allMatch(link -> link.is("enabled", "true")) ? after
            : effects.awaitChangeIn(UnaryOperator.identity());
    }

    /** Lays values over those of a node, and returns the network's state once they are in force. */
    Entry setNode(String id, Entry values) {
        effects.find("node", id);
        write("node-override", Map.of(id, values));
        if (values.is("enabled", "true")) {
            return linksAt(effects.before(), id).allMatch(link -> link.is("enabled", "true")) ? effects.before()
                : effects.awaitChangeIn(UnaryOperator.identity());
        }
        return Polling.untilInForce(effects::now, state -> values.has("enabled")
            ? linksAt(state, id).allMatch(link -> link.is("enabled", "false"))
            : OverrideValues.inForce(values, state.index("node", "id").getOrDefault(id, Entry.empty())));
    }

    /** Removes the overrides of links or nodes, and returns the network's state afterwards. */
    public Entry reset(String list, List<String> ids) {
        var current = effects.before();
        for (var id : ids) {
            if (session.restconf().delete(Networks.path(network).entry(list + "-override", id))) {
                var earlier = current;
                current = Polling.briefly(effects::now, state -> !state.equals(earlier));
            } else {
                // Only now, so that an override can be removed after its link or node has gone.
                effects.find(list, id);
            }
        }
        return current;
    }

    /** Prints the links or nodes as they are now, and the intents that changed meanwhile. */
    void report(String list, List<String> ids, Entry after, BiFunction<List<Entry>, Entry, Table> view) {
        var entries = ids.stream().map(after.index(list, "id")::get).filter(Objects::nonNull).toList();
        effects.report(Entry.empty().with(list, entries), after, terminal ->
            terminal.table(view.apply(entries, session.networks().config(network, "name", list + "-override"))));
    }

    private void write(String list, Map<String, Entry> valuesById) {
        if (valuesById.values().stream().allMatch(values -> values.members().isEmpty())) {
            throw new InvalidInputException("nothing to set; --help lists the values");
        }
        var entries = valuesById.entrySet().stream().map(item -> item.getValue().with("id", item.getKey())).toList();
        if (entries.stream().noneMatch(OverrideValues::hasList)) {
            session.networks().merge(network, Entry.empty().with(list, entries));
            return;
        }
        // A merge would add to a leaf-list, where the operator means to replace it.
        for (var entry : entries) {
            var path = Networks.path(network).entry(list, entry.text("id"));
            session.restconf().put(path, session.restconf().config(path).orElseGet(Entry::empty).withAll(entry));
        }
    }

    private List<String> between(String source, String destination) {
        return effects.before().list("link").stream()
            .filter(link -> link.is("source", source) && link.is("destination", destination))
            .map(link -> link.text("id")).toList();
    }

    private static Stream<Entry> withIds(Entry state, List<String> ids) {
        return state.list("link").stream().filter(link -> ids.contains(link.text("id")));
    }

    private static Stream<Entry> linksAt(Entry state, String node) {
        return state.list("link").stream().filter(link -> link.is("source", node) || link.is("destination", node));
    }
}
