/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

/** The kinds of intent, with their names in the API. */
public enum Kind {
    SR("wayline-sr", "sr-policy", "compute-sr-policy", Json.of("headend", "A", "endpoint", "Z")),
    LSP("wayline-lsp", "lsp", "compute-lsp", Json.of("source", "A", "destination", "Z", "bandwidth-kbps", "1000")),
    QOS("wayline-qos", "qos-policy", "compute-qos-paths", Json.of("source", "A", "destination", "Z"));

    private final String module;
    private final String noun;
    private final String compute;
    private final Json request;

    Kind(String module, String noun, String compute, Json request) {
        this.module = module;
        this.noun = noun;
        this.compute = compute;
        this.request = request;
    }

    String list() {
        return module + ":" + noun;
    }

    String rpc(String verb) {
        return module + ":" + ("compute".equals(verb) ? compute : verb + "-" + noun);
    }

    String destinationLeaf() {
        return this == SR ? "endpoint" : "destination";
    }

    /** Returns a request from A to Z, with the given members laid over it. */
    Json request(Object... members) {
        return request.with(members);
    }
}
