/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonPrimitive;

/** The reason for a status 403. */
record Refusal(String message) {
    static final String MEDIA_TYPE = "application/yang-data+json";
    static final Refusal DEFAULT_LOGIN = new Refusal("this controller answers at 127.0.0.1 alone while the login "
        + "admin/admin works; on its own machine, run 'wayline user password admin'");

    static Refusal readOnly(String what) {
        return new Refusal("this login is read-only: " + what + " needs the role admin");
    }

    /** Returns it as a RESTCONF error (RFC 8040, 7.1). */
    byte[] body() {
        return """
            {"errors": {"error": [{"error-type": "protocol", "error-tag": "access-denied", "error-message": %s}]}}\
            """.formatted(new JsonPrimitive(message)).getBytes(UTF_8);
    }
}
