/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.access;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a login without the role admin may ask. It compares the path as it was sent, and allows only the spellings
 * that it knows, so that it cannot understand a request in one way and the server in another.
 */
final class ReadOnly {
    /** Allowed for a body that {@link Preview} accepts. */
    static final String REOPTIMIZE = "wayline-paths:reoptimize";

    private static final Set<String> RPCS = Set.of(
        "wayline-network:export-network", "wayline-statistics:get-statistics", "wayline-sr:compute-sr-policy",
        "wayline-lsp:compute-lsp", "wayline-qos:compute-qos-paths", "wayline-chain:compute-service-chain",
        "wayline-paths:compute-trade-offs", "wayline-paths:compute-disjoint-pair", "wayline-paths:trace-segments",
        "wayline-planning:list-demands", "wayline-planning:optimize", "wayline-planning:get-plan",
        "wayline-planning:simulate-failures", "wayline-planning:get-simulation", "wayline-planning:list-jobs",
        "sal-remote:create-notification-stream");
    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");
    private static final String OPERATIONS = "/rests/operations/";

    /** A name, and any keys. That leaves out dot segments, empty ones, parameters and escapes in names. */
    private static final Pattern STEP = Pattern.compile("\\.?\\w[\\w.:@()-]*(=.*)?");
    private static final Pattern OPEN = Pattern.compile(String.join("|",
        "/metrics",
        "/(wayline|openapi|\\.well-known)(/.*)?",
        "/rests(/|/yang-library-version|/(operations|modules|streams)(/.*)?)?",
        "/rests/data/(wayline-(network|openflow|p4|agent)|ietf-network|ietf-yang-library):.*",
        // Not the whole list: a stream's random name is all that guards an admin's subscription to the configuration.
        "/rests/data/ietf-restconf-monitoring:restconf-state/(capabilities|streams/stream=[^/]+(/.*)?)"));
    private static final Pattern WITH_PASSWORDS = Pattern.compile("/rests/data/wayline-(pcep|bgp-ls):.*");
    private static final Pattern STATE_ALONE = Pattern.compile("content=nonconfig(&(fields|depth)=[^&]*)*");

    private ReadOnly() {
    }

    /** Returns why a request is refused, if it is. The query is empty if there is none. */
    static Optional<Refusal> check(String method, String rawPath, String query) {
        var path = colons(rawPath);
        if (!path.startsWith("/") || path.contains("yang-ext:mount")
                || !Stream.of(path.split("/")).skip(1).allMatch(STEP.asMatchPredicate())) {
            return refuse("a path that is spelled in this way");
        }
        if (path.startsWith("/auth")) {
            return refuse("managing users");
        }
        if (!READING.contains(method)) {
            var rpc = rpc(method, path);
            return rpc.filter(RPCS::contains).isPresent() ? Optional.empty() : refuse(rpc.orElse("changing data"));
        }
        if (WITH_PASSWORDS.matcher(path).matches()) {
            return STATE_ALONE.matcher(query).matches() ? Optional.empty()
                : refuse("reading more of this than ?content=nonconfig");
        }
        return OPEN.matcher(path).matches() ? Optional.empty() : refuse("reading what may hold secrets");
    }

    /** Returns the RPC that a request calls. */
    static Optional<String> rpc(String method, String path) {
        return "POST".equals(method) && path.startsWith(OPERATIONS)
            ? Optional.of(colons(path.substring(OPERATIONS.length()))) : Optional.empty();
    }

    private static String colons(String path) {
        return path.replace("%3A", ":").replace("%3a", ":");
    }

    private static Optional<Refusal> refuse(String what) {
        return Optional.of(Refusal.readOnly(what));
    }
}
