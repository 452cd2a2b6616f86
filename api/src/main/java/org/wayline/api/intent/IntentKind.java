/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.intent;

/** The kinds of intent. */
public enum IntentKind {
    SR_POLICY("SR policy"), LSP("LSP"), QOS_POLICY("QoS policy"),
    /** An LSP or an SR policy that a router set up by itself. It is reported, never configured. */
    ROUTER_LSP("router LSP"),
    SERVICE_CHAIN("service chain");

    private final String words;

    IntentKind(String words) {
        this.words = words;
    }

    /** Returns the kind as a message names it. */
    public String words() {
        return words;
    }
}
