/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/** The address of a data node, with its keys percent-encoded as RFC 8040 asks. */
public final class DataPath {
    private final String encoded;
    private final String member;

    private DataPath(String encoded, String member) {
        this.encoded = encoded;
        this.member = member;
    }

    /** Returns the path of a top-level container, named with its module. */
    public static DataPath of(String container) {
        return new DataPath(container, container);
    }

    /** Returns the path of an entry in a list below this node. A list from another module is named with it. */
    public DataPath entry(String list, String key) {
        var module = list.contains(":") ? "" : member.substring(0, member.indexOf(':') + 1);
        return new DataPath(encoded + "/" + list + "=" + encode(key), module + list);
    }

    /** Returns the path of a container below this node, named with its module. */
    public DataPath child(String container) {
        return new DataPath(encoded + "/" + container, container);
    }

    /** Returns the top-level container that holds the node. */
    String top() {
        return encoded.split("/", 2)[0];
    }

    /** Returns the name under which the node stands at the top of a message. */
    String member() {
        return member;
    }

    public static String encode(String text) {
        // URLEncoder writes forms, where a plus is a space; in a path it is a plus.
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    @Override
    public String toString() {
        return encoded;
    }
}
