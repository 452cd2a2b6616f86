/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;

/**
 * The demo's copy of the example network. Its description ends with a digest of all that the demo left in it. A later
 * run deletes the network only if the digest still holds, and otherwise takes another name, so that nothing a user has
 * made or changed is lost.
 */
final class DemoNetwork implements AutoCloseable {
    static final String FIRST_NAME = "example";

    private static final int DIGEST_BYTES = 8;

    private final Session session;
    private final String name;

    private DemoNetwork(Session session, String name) {
        this.session = session;
        this.name = name;
    }

    /** Imports the example afresh. */
    static DemoNetwork create(Session session) {
        var taken = session.networks().names();
        var network = new DemoNetwork(session, FIRST_NAME);
        for (int next = 2; taken.contains(network.name) && !network.isUntouched(); next++) {
            network = new DemoNetwork(session, FIRST_NAME + "-" + next);
        }
        var named = Entry.empty().with("name", network.name);
        if (taken.contains(network.name)) {
            session.restconf().rpc("wayline-network:delete-network", named.with("force", true));
        }
        session.restconf().rpc("wayline-network:import-network",
            named.with("content", resource("europe.csv")).with("demands", resource("europe-demands.csv")));
        return network;
    }

    String name() {
        return name;
    }

    /** Marks the network, as it is now, as the demo's own. */
    @Override
    public void close() {
        session.networks().merge(name, Entry.empty().with("description", description(session.networks().config(name))));
    }

    private boolean isUntouched() {
        var config = session.networks().config(name);
        return config.has("description") && config.is("description", description(config));
    }

    private String description(Entry config) {
        var topology = session.restconf().rpc("wayline-network:export-network", Entry.empty().with("name", name));
        var contents = topology.text("content") + canonical(config.without("description"));
        try {
            var digest = MessageDigest.getInstance("SHA-256").digest(contents.getBytes(UTF_8));
            return "Made by 'wayline demo', which replaces it only while it is unchanged ("
                + HexFormat.of().formatHex(digest, 0, DIGEST_BYTES) + ").";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    /** Writes an entry with its members in order, which the controller does not keep across a restart. */
    private static String canonical(Entry entry) {
        return entry.members().stream()
            .filter(member -> !entry.texts(member).isEmpty() || !entry.list(member).isEmpty())
            .map(member -> member + entry.texts(member)
                + entry.list(member).stream().map(DemoNetwork::canonical).toList())
            .collect(Collectors.joining(",", "{", "}"));
    }

    private static String resource(String file) {
        try (var stream = DemoNetwork.class.getResourceAsStream("/examples/" + file)) {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
