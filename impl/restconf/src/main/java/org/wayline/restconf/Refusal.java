/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import javax.servlet.http.HttpServletResponse;

/** Why a request is not passed on, as an error of RFC 8040, 7.1. */
record Refusal(int status, String tag, String message) {
    private static final int TOO_MANY_REQUESTS = 429;

    static Refusal invalid(String message) {
        return new Refusal(HttpServletResponse.SC_BAD_REQUEST, "invalid-value", message);
    }

    static Refusal tooBig(String message) {
        return new Refusal(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE, "too-big", message);
    }

    static Refusal busy(String message) {
        return new Refusal(TOO_MANY_REQUESTS, "resource-denied", message + "; try again later");
    }

    void send(HttpServletResponse response) throws IOException {
        final var body = """
            {"errors": {"error": [{"error-type": "protocol", "error-tag": "%s", "error-message": %s}]}}\
            """.formatted(tag, new JsonPrimitive(message)).getBytes(UTF_8);
        response.setStatus(status);
        if (status == TOO_MANY_REQUESTS) {
            response.setHeader("Retry-After", "1");
        }
        response.setContentType("application/yang-data+json");
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }
}
