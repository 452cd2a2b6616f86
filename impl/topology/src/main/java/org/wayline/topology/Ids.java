/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Optional;

/** RFC 8345's ids are URIs, and Wayline's names are any text. An id is a scheme and the name, percent-encoded. */
final class Ids {
    private static final String SCHEME = "wayline:";

    private Ids() {
    }

    static String of(String name) {
        // URLEncoder writes forms, which differ from normalized URIs in these. Colons keep "openflow:1" readable.
        return SCHEME + URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("*", "%2A").replace("%7E", "~")
            .replace("%3A", ":");
    }

    /** Returns the name behind an id, or nothing if the id is another application's. */
    static Optional<String> name(String id) {
        if (!id.startsWith(SCHEME)) {
            return Optional.empty();
        }
        try {
            return Optional.of(URLDecoder.decode(id.substring(SCHEME.length()), UTF_8))
                .filter(name -> of(name).equals(id));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
