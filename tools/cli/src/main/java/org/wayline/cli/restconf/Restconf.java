/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonParseException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLParameters;

/** Calls RPCs, and reads and writes data. Every failure is a {@link RestconfException}. */
public final class Restconf {
    private static final String JSON = "application/yang-data+json";
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration ANSWER_TIMEOUT = Duration.ofMinutes(10);
    private static final Duration SLOW = Duration.ofSeconds(3);

    private final Endpoint endpoint;
    private final Runnable whenSlow;
    private final HttpClient http;

    /** Makes a client that runs {@code whenSlow} for each request that takes more than a few seconds. */
    public Restconf(Endpoint endpoint, Runnable whenSlow) {
        this.endpoint = endpoint;
        this.whenSlow = whenSlow;
        var builder = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(CONNECT_TIMEOUT);
        if (endpoint.isLocal()) {
            builder.proxy(HttpClient.Builder.NO_PROXY);
        }
        if (endpoint.isSecure()) {
            endpoint.trustedFile().map(Trust::in).ifPresent(builder::sslContext);
        } else {
            builder.sslContext(unusedTls()).sslParameters(new SSLParameters());
        }
        http = builder.build();
    }

    /** Returns the address of this controller's web page. */
    public String pageUrl() {
        return endpoint + "/wayline/";
    }

    /** Returns the address at which an RPC is called. */
    public URI address(String rpc) {
        return endpoint.resolve("operations/" + rpc);
    }

    /** Calls an RPC such as {@code wayline-lsp:create-lsp}, and returns its output. */
    public Entry rpc(String rpc, Entry input) {
        return content(send("POST", address(rpc), Entry.empty().with("input", input).toString()));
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
        var response = send("GET", endpoint.resolve("data/" + path + "?content=config"), "");
        return response.statusCode() == HttpURLConnection.HTTP_FORBIDDEN ? Optional.empty() : unlessMissing(response);
    }

    /** Creates or replaces a list entry. */
    public void put(DataPath path, Entry entry) {
        write("PUT", path, entry);
    }

    /** Creates or replaces a container. */
    public void putContainer(DataPath path, Entry members) {
        content(send("PUT", endpoint.resolve("data/" + path), Entry.empty().with(path.member(), members).toString()));
    }

    /** Merges members into a list entry. */
    public void merge(DataPath path, Entry entry) {
        write("PATCH", path, entry);
    }

    /** Makes all of a patch's edits, or none. */
    public void patch(Patch patch) {
        content(send("PATCH", endpoint.resolve("data/" + patch.resource()), Patch.MEDIA_TYPE, patch.toString()));
    }

    /** Removes a node, and tells whether it was there. */
    public boolean delete(DataPath path) {
        return unlessMissing(send("DELETE", endpoint.resolve("data/" + path), "")).isPresent();
    }

    /** Asks AAA, which keeps users and roles and speaks plain JSON. */
    public Entry identity(String method, String resource, Entry body) {
        var request = request(URI.create(endpoint + "/auth/v1/" + resource), "application/json")
            .timeout(ANSWER_TIMEOUT).header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(body.members().isEmpty() ? "" : body.toString()));
        return content(await(http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8))),
            text -> text.isBlank() ? Entry.empty() : Entry.parse(text));
    }

    /** Ends all use of this client. A JVM that exits without this waits 0.3 s for the thread that reads sockets. */
    public void disconnect() {
        http.shutdownNow();
    }

    /** Opens a stream of server-sent events. */
    InputStream events(String resource) {
        var response = await(http.sendAsync(request(endpoint.resolve(resource), "text/event-stream").build(),
            HttpResponse.BodyHandlers.ofInputStream()));
        if (response.statusCode() != HttpURLConnection.HTTP_OK) {
            throw new RestconfException(endpoint + " refused a stream of events: HTTP status " + response.statusCode());
        }
        return response.body();
    }

    private Optional<Entry> read(DataPath path, String content, String... fields) {
        var query = "?content=" + content
            + (fields.length == 0 ? "" : "&fields=" + DataPath.encode(String.join(";", fields)));
        return unlessMissing(send("GET", endpoint.resolve("data/" + path + query), ""));
    }

    private void write(String method, DataPath path, Entry entry) {
        var body = Entry.empty().with(path.member(), List.of(entry));
        content(send(method, endpoint.resolve("data/" + path), body.toString()));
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

    private HttpResponse<String> send(String method, URI address, String body) {
        return send(method, address, JSON, body);
    }

    private HttpResponse<String> send(String method, URI address, String mediaType, String body) {
        var request = request(address, JSON).timeout(ANSWER_TIMEOUT).header("Content-Type", mediaType)
            .method(method, HttpRequest.BodyPublishers.ofString(body)).build();
        return await(http.sendAsync(request, HttpResponse.BodyHandlers.ofString(UTF_8)));
    }

    private HttpRequest.Builder request(URI address, String accept) {
        return HttpRequest.newBuilder(address).header("Accept", accept)
            .header("Authorization", endpoint.authorization());
    }

    private <T> T await(Future<T> answer) {
        try {
            try {
                return answer.get(SLOW.toMillis(), TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                whenSlow.run();
                return answer.get();
            }
        } catch (ExecutionException e) {
            throw new RestconfException(unreachable(e.getCause()), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RestconfException("interrupted while waiting for " + endpoint, e);
        }
    }

    private String unreachable(Throwable cause) {
        if (cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException) {
            return "no controller answers at " + endpoint
                + (endpoint.isLocal() ? "; start it with 'wayline start'" : "; check the URL, and that it runs");
        }
        if (cause instanceof SSLHandshakeException) {
            return "cannot trust " + endpoint + "; " + Trust.VARIABLE + " must hold its certificate or the issuer's, "
                + "and the URL a name in it (" + cause.getMessage() + ")";
        }
        return "no answer from " + endpoint + ": " + requireNonNullElse(cause.getMessage(), cause.toString());
    }

    /** Spares plain HTTP the loading of the trust store, which takes longer than most requests. */
    private static SSLContext unusedTls() {
        try {
            return SSLContext.getInstance("TLS");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has TLS", e);
        }
    }
}
