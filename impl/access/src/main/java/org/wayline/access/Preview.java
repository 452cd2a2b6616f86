/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import javax.servlet.ReadListener;
import javax.servlet.ServletInputStream;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletRequestWrapper;

/** A call of reoptimize that changes nothing. Its body is written anew, so RESTCONF reads just what was checked. */
final class Preview extends HttpServletRequestWrapper {
    private static final int MOST_BYTES = 8192;
    private static final Set<String> ROOTS = Set.of("input", "wayline-paths:input");
    private static final Set<String> LEAVES = Set.of("network", "kind", "name", "preview");

    private final ByteArrayInputStream body;

    private Preview(HttpServletRequest request, String body) {
        super(request);
        this.body = new ByteArrayInputStream(body.getBytes(UTF_8));
    }

    /** Reads a request's body, and returns a request to pass on if it asks for a preview. */
    static Optional<Preview> of(HttpServletRequest request) throws IOException {
        return rewrite(new String(request.getInputStream().readNBytes(MOST_BYTES), UTF_8))
            .map(body -> new Preview(request, body));
    }

    static Optional<String> rewrite(String body) {
        try {
            return JsonParser.parseString(body) instanceof JsonObject root && root.size() == 1
                && ROOTS.containsAll(root.keySet())
                && root.asMap().values().iterator().next() instanceof JsonObject input
                && LEAVES.containsAll(input.keySet())
                && input.asMap().values().stream().allMatch(JsonElement::isJsonPrimitive)
                && new JsonPrimitive(true).equals(input.get("preview"))
                ? Optional.of(root.toString()) : Optional.empty();
        } catch (JsonParseException e) {
            return Optional.empty();
        }
    }

    @Override
    public ServletInputStream getInputStream() {
        return new ServletInputStream() {
            @Override
            public int read() {
                return body.read();
            }

            @Override
            public boolean isFinished() {
                return body.available() == 0;
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setReadListener(ReadListener listener) {
                throw new IllegalStateException("the body has been read already");
            }
        };
    }
}
