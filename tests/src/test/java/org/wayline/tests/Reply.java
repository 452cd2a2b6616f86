/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Objects;
import java.util.stream.Collectors;

/** A RESTCONF response. */
public record Reply(int status, String body) {
    /** Reads what curl prints when told to write out {@code %{http_code}}: the body, and then the status. */
    public static Reply ofCurl(String out) {
        int end = out.length() - 3;
        return new Reply(Integer.parseInt(out.substring(end)), out.substring(0, end));
    }

    /** The body, which must be a JSON object. */
    public JsonObject json() {
        assertThat(body.strip()).as("the body of a reply with status %d", status).startsWith("{");
        return JsonParser.parseString(body).getAsJsonObject();
    }

    /** The output of an RPC, which must have succeeded; empty if it has none. */
    public JsonObject output() {
        assertThat(status).as("the status of %s", body).isBetween(200, 204);
        return body.isBlank() ? new JsonObject() : member("output");
    }

    /** The messages of a reply that must be an error, one to a line. */
    public String errorMessage() {
        assertThat(status).as("the status of %s", body).isGreaterThanOrEqualTo(400);
        return member("errors").getAsJsonArray("error").asList().stream()
            .map(error -> error.getAsJsonObject().get("error-message")).filter(Objects::nonNull)
            .map(JsonElement::getAsString).collect(Collectors.joining("\n"));
    }

    private JsonObject member(String name) {
        return json().entrySet().stream()
            .filter(entry -> entry.getKey().equals(name) || entry.getKey().endsWith(":" + name))
            .findFirst().orElseThrow(() -> new AssertionError("No \"" + name + "\" in " + body))
            .getValue().getAsJsonObject();
    }
}
