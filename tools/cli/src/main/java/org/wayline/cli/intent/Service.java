/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

/** The names that a kind of intent has in the API, and in messages. */
public enum Service {
    SR("wayline-sr", "sr-policy", "compute-sr-policy", "SR policy"),
    LSP("wayline-lsp", "lsp", "compute-lsp", "LSP"),
    QOS("wayline-qos", "qos-policy", "compute-qos-paths", "QoS policy"),
    CHAIN("wayline-chain", "service-chain", "compute-service-chain", "service chain");

    private final String module;
    private final String kind;
    private final String compute;
    private final String noun;

    Service(String module, String kind, String compute, String noun) {
        this.module = module;
        this.kind = kind;
        this.compute = compute;
        this.noun = noun;
    }

    /** Returns the list that holds the intents, with its module. */
    public String list() {
        return module + ":" + kind;
    }

    public String computeRpc() {
        return module + ":" + compute;
    }

    public String createRpc() {
        return module + ":create-" + kind;
    }

    String deleteRpc() {
        return module + ":delete-" + kind;
    }

    public String kind() {
        return kind;
    }

    public String noun() {
        return noun;
    }
}
