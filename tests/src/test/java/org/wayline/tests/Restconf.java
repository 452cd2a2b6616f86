/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;

/** A RESTCONF client, logged in as ODL's default user. Paths lie below {@code /rests/data/} and go out as given. */
public final class Restconf {
    private static final String JSON = "application/yang-data+json";
    private static final HttpClient HTTP = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1)
        .proxy(HttpClient.Builder.NO_PROXY).build();

    private final String root;
    private final Optional<String> login;

    Restconf(int port) {
        this("http://127.0.0.1:" + port + "/rests/", Optional.of("admin:admin"));
    }

    private Restconf(String root, Optional<String> login) {
        this.root = root;
        this.login = login;
    }

    public Restconf as(String user, String password) {
        return new Restconf(root, Optional.of(user + ":" + password));
    }

    public Restconf anonymous() {
        return new Restconf(root, Optional.empty());
    }

    /** Calls an RPC such as {@code wayline-lsp:create-lsp}, with the JSON object that goes inside "input". */
    public Reply rpc(String name, String inputJson) {
        return send("POST", "operations/" + name, "{\"input\":" + inputJson + "}");
    }

    public Reply get(String path) {
        return send("GET", "data/" + path, "");
    }

    public Reply put(String path, String json) {
        return send("PUT", "data/" + path, json);
    }

    public Reply delete(String path) {
        return send("DELETE", "data/" + path, "");
    }

    /** Reads what the same server offers beside RESTCONF, such as {@code /openapi/explorer/index.html}. */
    public Reply page(String path) {
        return send("GET", URI.create(root).resolve(path), "*/*", "");
    }

    /** Sends a body of any type to a path below {@code /rests/}. One of unknown length goes in chunks. */
    public Reply send(String method, String path, String type, HttpRequest.BodyPublisher body) {
        return send(method, URI.create(root + path), JSON, type, body);
    }

    private Reply send(String method, String path, String body) {
        return send(method, URI.create(root + path), JSON, body);
    }

    private Reply send(String method, URI address, String accept, String body) {
        return send(method, address, accept, JSON, HttpRequest.BodyPublishers.ofString(body));
    }

    private Reply send(String method, URI address, String accept, String type, HttpRequest.BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address).timeout(Duration.ofMinutes(2))
            .header("Accept", accept).header("Content-Type", type).method(method, body);
        login.ifPresent(text ->
            request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(text.getBytes(UTF_8))));
        try {
            HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
            return new Reply(response.statusCode(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(method + " " + address, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted in " + method + " " + address, e);
        }
    }
}
