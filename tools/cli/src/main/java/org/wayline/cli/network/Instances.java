/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Names;
import org.wayline.api.Units;
import org.wayline.cli.command.Networks;
import org.wayline.cli.command.Notation;
import org.wayline.cli.command.Polling;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;

/** Reads and changes a network's instances of functions, and waits until the controller has acted. */
public final class Instances {
    private static final String LIST = "wayline-chain:instance";

    private final Session session;
    private final String network;

    public Instances(Session session, String network) {
        this.session = session;
        this.network = network;
    }

    public static Table table(List<Entry> instances) {
        var table = new Table("INSTANCE", "FUNCTION", "NODE", ">SERVED", ">CAPACITY", ">DELAY", "PORT", "RETURN PORT",
            "MAC", "ADDRESS", ">LABEL", "SID", "OUTAGE");
        instances.forEach(each -> table.row(each.text("id"), each.text("function"), each.text("node"),
            each.text("served"), each.text("capacity"), each.format("delay-us", Units::delay), each.text("port"),
            each.text("return-port"), each.text("mac"), each.text("address"), each.text("service-label"),
            each.text("service-sid"), each.text("outage")));
        return table;
    }

    /** Returns each instance as it is configured, with its load and its outage. */
    public List<Entry> all() {
        var state = session.networks().state(network, "name", LIST);
        return configured().values().stream().map(instance -> withStatus(instance, state)).toList();
    }

    /** Stores new instances, and returns once the controller knows them all. */
    public void addAll(List<Entry> instances) {
        session.networks().merge(network, Entry.empty().with(LIST, instances));
        waitFor(state -> instances.stream().allMatch(instance -> has(state, instance.text("id"))));
    }

    void add(Entry instance, boolean replace) {
        var old = configured().get(instance.text("id"));
        if (old != null && !replace && !(old.members().equals(instance.members()) && same(instance, old))) {
            throw new InvalidInputException("the instance '" + instance.text("id")
                + "' exists with other values; use 'instance set', or --replace");
        }
        store(instance, old);
    }

    /** Changes an instance's configuration. */
    void change(String id, UnaryOperator<Entry> change) {
        var old = find(id);
        store(change.apply(old), old);
    }

    void remove(String id) {
        var effects = new Effects(session, network);
        find(id);
        session.restconf().delete(Networks.path(network).entry(LIST, id));
        effects.report(Entry.empty().with("deleted", id), waitFor(state -> !has(state, id)),
            terminal -> terminal.line("Removed the instance '" + id + "'."));
    }

    private void store(Entry instance, Entry old) {
        var id = instance.text("id");
        var effects = new Effects(session, network);
        // An instance whose node has gone can still be changed.
        if (old == null || !old.is("node", instance.text("node"))) {
            effects.find("node", instance.text("node"));
        }
        if (instance.has("return-port") && !instance.has("port")) {
            throw new InvalidInputException("--return-port needs --port");
        }
        session.restconf().put(Networks.path(network).entry(LIST, id), instance);
        var after = old == null || old.equals(instance) ? waitFor(state -> has(state, id))
            : effects.awaitChangeIn(state -> status(state, id));
        var shown = List.of(withStatus(instance, after));
        effects.report(Entry.empty().with("instance", shown), after, terminal -> terminal.table(table(shown)));
    }

    private Entry waitFor(Predicate<Entry> inForce) {
        return Polling.untilInForce(() -> session.networks().state(network), inForce);
    }

    private Map<String, Entry> configured() {
        return session.networks().config(network, "name", LIST).index(LIST, "id");
    }

    private Entry find(String id) {
        var known = configured();
        if (!known.containsKey(id)) {
            // The network's name may be the mistake.
            session.networks().require(network);
            throw Names.unknown("instance", id, "instance", known.keySet());
        }
        return known.get(id);
    }

    private static boolean same(Entry wanted, Entry stored) {
        return wanted.members().stream().allMatch(leaf -> Notation.sameAddress(wanted.text(leaf), stored.text(leaf)));
    }

    private static boolean has(Entry state, String id) {
        return status(state, id).has("id");
    }

    private static Entry status(Entry state, String id) {
        return state.index(LIST, "id").getOrDefault(id, Entry.empty());
    }

    private static Entry withStatus(Entry instance, Entry state) {
        return status(state, instance.text("id")).withAll(instance);
    }
}
