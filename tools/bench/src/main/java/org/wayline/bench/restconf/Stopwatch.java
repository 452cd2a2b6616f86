/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import org.wayline.cli.restconf.Endpoint;
import org.wayline.cli.restconf.Entry;
import org.wayline.lab.Attachment;
import org.wayline.lab.system.LabException;

/**
 * Times requests on one kept-alive connection. It blocks on the socket and parses after the clock has stopped: the
 * threads of the usual client would add the same time to both sides of a ratio, and flatter it.
 */
final class Stopwatch {
    private static final String JSON = "application/yang-data+json";
    private static final int TIMEOUT_MILLIS = 60_000;

    private final Endpoint endpoint;
    private final String authorization;

    Stopwatch(Attachment controller) {
        endpoint = controller.endpoint();
        authorization = endpoint.authorization();
    }

    /** Returns the milliseconds that a GET takes. */
    double get(String resource) {
        return send(resource, new byte[0]).millis();
    }

    /** Returns the milliseconds that an RPC takes to find a path. */
    double find(String rpc, Entry input) {
        var answer = send("operations/" + rpc, Entry.empty().with("input", input).toString().getBytes(UTF_8));
        var message = Entry.parse(answer.body());
        if (message.members().stream().flatMap(output -> message.list(output).stream())
                .noneMatch(output -> output.is("outcome", "found"))) {
            throw new LabException(rpc + " found no path for " + input + ": " + answer.body());
        }
        return answer.millis();
    }

    private Answer send(String resource, byte[] body) {
        try {
            var connection = (HttpURLConnection) endpoint.resolve(resource).toURL().openConnection(Proxy.NO_PROXY);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            connection.setRequestProperty("Authorization", authorization);
            connection.setRequestProperty("Accept", JSON);
            connection.setRequestProperty("Content-Type", JSON);
            final long start = System.nanoTime();
            if (body.length > 0) {
                connection.setDoOutput(true);
                try (var request = connection.getOutputStream()) {
                    request.write(body);
                }
            }
            try (var response = connection.getInputStream()) {
                var bytes = response.readAllBytes();
                return new Answer(millisSince(start), new String(bytes, UTF_8));
            }
        } catch (IOException e) {
            throw new LabException(resource + " failed: " + e.getMessage(), e);
        }
    }

    static double millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }

    private record Answer(double millis, String body) {
    }
}
