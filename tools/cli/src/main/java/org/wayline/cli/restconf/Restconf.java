/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.restconf;

import com.google.gson.JsonParseException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Calls RPCs, and reads and writes data. Every failure is a {@link RestconfException}. */
public final class Restconf {
    private static final String JSON = "application/yang-data+json";
    private static final String PLAIN_JSON = "application/json";

    private final Endpoint endpoint;
    private final Connection connection;

    /** Makes a client that runs {@code whenSlow} for each request that takes more than a few seconds. */
    public Restconf(Endpoint endpoint, Runnable whenSlow) {
        this.endpoint = endpoint;
        connection = new Connection(endpoint, whenSlow);
    }

    /** Returns the address of this controller's web page. */
    public String pageUrl() {
        return endpoint + "/wayline/";
    }

    /** Calls an RPC such as {@code wayline-lsp:create-lsp}, and returns its output. */
    public Entry rpc(String rpc, Entry input) {
        return content(send("POST", "operations/" + rpc, Entry.empty().with("input", input).toString()));
    }

    /** Reads a node of the operational datastore: all of it, or the given fields. */
    public Optional<Entry> state(DataPath path, String... fields) {
        return read(path, "nonconfig", fields);
    }

    /** Reads a node of the config datastore: all of it, or the given fields. */
    public Optional<Entry> config(DataPath path, String... fields) {
        return read(path, "config", fields);
    }

    /** Reads a node of the config datastore, unless it is missing or this login may not see it. */
    public Optional<Entry> configIfAllowed(DataPath path) {
        var response = send("GET", "data/" + path + "?content=config", "");
        return response.statusCode() == HttpURLConnection.HTTP_FORBIDDEN ? Optional.empty() : unlessMissing(response);
    }

    /** Creates or replaces a list entry. */
    public void put(DataPath path, Entry entry) {
        write("PUT", path, entry);
    }

    /** Creates or replaces a container. */
    public void putContainer(DataPath path, Entry members) {
        content(send("PUT", "data/" + path, Entry.empty().with(path.member(), members).toString()));
    }

    /** Merges members into a list entry. */
    public void merge(DataPath path, Entry entry) {
        write("PATCH", path, entry);
    }

    /** Makes all of a patch's edits, or none. */
    public void patch(Patch patch) {
        content(connection.send("PATCH", endpoint.resolve("data/" + patch.resource()), JSON, Patch.MEDIA_TYPE,
            patch.toString()));
    }

    /** Removes a node, and tells whether it was there. */
    public boolean delete(DataPath path) {
        return unlessMissing(send("DELETE", "data/" + path, "")).isPresent();
    }

    /** Asks AAA, which keeps users and roles and speaks plain JSON. */
    public Entry identity(String method, String resource, Entry body) {
        return content(connection.send(method, URI.create(endpoint + "/auth/v1/" + resource), PLAIN_JSON, PLAIN_JSON,
            body.members().isEmpty() ? "" : body.toString()),
            text -> text.isBlank() ? Entry.empty() : Entry.parse(text));
    }

    /** Ends all use of this client. A JVM that exits without this waits 0.3 s for the thread that reads sockets. */
    public void disconnect() {
        connection.disconnect();
    }

    InputStream events(String resource) {
        return connection.events(resource);
    }

    private Optional<Entry> read(DataPath path, String content, String... fields) {
        var query = "?content=" + content
            + (fields.length == 0 ? "" : "&fields=" + DataPath.encode(String.join(";", fields)));
        return unlessMissing(send("GET", "data/" + path + query, ""));
    }

    private void write(String method, DataPath path, Entry entry) {
        var body = Entry.empty().with(path.member(), List.of(entry));
        content(send(method, "data/" + path, body.toString()));
    }

    private Optional<Entry> unlessMissing(HttpResponse<String> response) {
        return errors(response).stream().anyMatch(error -> error.is("error-tag", "data-missing")) ? Optional.empty()
            : Optional.of(content(response));
    }

    private Entry content(HttpResponse<String> response) {
        return content(response, Restconf::unwrap);
    }

    private Entry content(HttpResponse<String> response, Function<String, Entry> parser) {
        if (response.statusCode() / 100 != 2) {
            throw new RestconfException(explain(response));
        }
        try {
            return parser.apply(response.body());
        } catch (JsonParseException e) {
            throw new RestconfException("the answer from " + endpoint + " is not RESTCONF; is that Wayline?", e);
        }
    }

    private String explain(HttpResponse<String> response) {
        int status = response.statusCode();
        if (status == HttpURLConnection.HTTP_UNAUTHORIZED) {
            return "the controller at " + endpoint + " refused the login of '" + endpoint.user()
                + "'; check WAYLINE_USER and WAYLINE_PASSWORD";
        }
        var messages = errors(response).stream().map(Restconf::describe).collect(Collectors.joining("; "));
        if (!messages.isEmpty()) {
            return messages;
        }
        return endpoint + " answered with HTTP status " + status + switch (status) {
            case HttpURLConnection.HTTP_FORBIDDEN -> ": '" + endpoint.user() + "' may not do this";
            case HttpURLConnection.HTTP_NOT_FOUND, HttpURLConnection.HTTP_UNAVAILABLE ->
                ": it is still starting, or it is not Wayline";
            default -> "";
        };
    }

    private static String describe(Entry error) {
        var message = error.text(error.has("error-message") ? "error-message" : "error-tag");
        var detail = error.text("error-info");
        return message.contains(detail) ? message : message + " (" + detail + ")";
    }

    private static List<Entry> errors(HttpResponse<String> response) {
        try {
            return response.statusCode() / 100 == 2 ? List.of() : unwrap(response.body()).list("error");
        } catch (JsonParseException e) {
            // A web server's own error page says no more than its status.
            return List.of();
        }
    }

    /** Returns the one node that a message holds. */
    static Entry unwrap(String body) {
        var message = body.isBlank() ? Entry.empty() : Entry.parse(body);
        return message.members().stream().flatMap(member -> message.list(member).stream()).findFirst()
            .orElseGet(Entry::empty);
    }

    private HttpResponse<String> send(String method, String resource, String body) {
        return connection.send(method, endpoint.resolve(resource), JSON, JSON, body);
    }
}
