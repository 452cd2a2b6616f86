/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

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
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLParameters;

/** HTTP to one controller, with its login. It fails with a {@link RestconfException} where no answer comes. */
final class Connection {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration ANSWER_TIMEOUT = Duration.ofMinutes(10);
    private static final Duration SLOW = Duration.ofSeconds(3);

    private final Endpoint endpoint;
    private final Runnable whenSlow;
    private final HttpClient http;

    Connection(Endpoint endpoint, Runnable whenSlow) {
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

    HttpResponse<String> send(String method, URI address, String accept, String mediaType, String body) {
        var request = request(address, accept).timeout(ANSWER_TIMEOUT).header("Content-Type", mediaType)
            .method(method, HttpRequest.BodyPublishers.ofString(body)).build();
        return await(http.sendAsync(request, HttpResponse.BodyHandlers.ofString(UTF_8)));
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

    void disconnect() {
        http.shutdownNow();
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
