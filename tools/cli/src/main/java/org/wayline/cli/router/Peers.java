/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.router;

import java.util.List;
import java.util.Optional;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Names;
import org.wayline.cli.command.Notation;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.DataPath;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.RestconfException;

/** A list of peers by address, as PCEP and BGP-LS each have one. No entry leaves this class with its password. */
final class Peers {
    private static final String LIST = "peer";
    private static final String KEY = "address";
    private static final String PASSWORD = "password";

    private final Session session;
    private final DataPath container;

    Peers(Session session, DataPath container) {
        this.session = session;
        this.container = container;
    }

    /** Returns the entries, each with the state that the controller reports under the same address. */
    List<Entry> list(Entry state) {
        var reported = state.index(LIST, KEY);
        // A read-only login gets the state alone.
        return session.restconf().configIfAllowed(container).map(config -> config.list(LIST).stream()
                .map(peer -> withoutPassword(peer.withAll(reported.getOrDefault(peer.text(KEY), Entry.empty()))))
                .toList())
            .orElseGet(() -> state.list(LIST));
    }

    /** Stores an entry, and returns it as it may be shown. */
    Entry add(String address, Entry values, PeerOptions options) {
        var password = options.password();
        var existing = find(configured(), address);
        var key = existing.map(peer -> peer.text(KEY)).orElse(address);
        var entry = values.with(KEY, key).with(PASSWORD, password.orElse(null));
        if (!options.replace() && existing.filter(peer -> !peer.equals(entry)).isPresent()) {
            throw new InvalidInputException(
                "there is an entry for " + key + " with other values; --replace replaces all of it, its password too");
        }
        try {
            session.restconf().put(container.entry(LIST, key), entry);
        } catch (RestconfException e) {
            if (password.filter(e.getMessage()::contains).isPresent()) {
                throw new RestconfException("the entry for " + key + " was not stored; the reason is not shown, "
                    + "since it holds the password", e);
            }
            throw e;
        }
        return withoutPassword(entry);
    }

    void remove(String address) {
        var peers = configured();
        var key = find(peers, address).map(peer -> peer.text(KEY)).orElseThrow(() ->
            Names.unknown(KEY, address, "entry", peers.stream().map(peer -> peer.text(KEY)).toList()));
        session.restconf().delete(container.entry(LIST, key));
        session.print(Entry.empty().with("removed", key), terminal -> terminal.line("Removed " + key + "."));
    }

    /** Finds an entry by its address, however that is spelled. */
    static Optional<Entry> find(List<Entry> entries, String address) {
        return entries.stream().filter(entry -> entry.is(KEY, address)).findFirst()
            .or(() -> entries.stream().filter(entry -> Notation.sameAddress(entry.text(KEY), address)).findFirst());
    }

    /** Returns the cell that tells whether a shown entry has a password. */
    static String protection(Entry peer) {
        return peer.is("has-password", "true") ? "TCP-MD5" : "";
    }

    private List<Entry> configured() {
        return session.restconf().config(container).orElseGet(Entry::empty).list(LIST);
    }

    private static Entry withoutPassword(Entry peer) {
        return peer.without(PASSWORD).with("has-password", peer.has(PASSWORD));
    }
}
