/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;

/**
 * Runs typical commands against a server of its own, so that the JVM can note which classes they load.
 * {@code ./wayline} makes a class-data archive of those, from which every later command starts.
 */
public final class Warmup {
    private static final byte[] ANSWER = """
        {"output": {"outcome": "found", "state": "up", "cost": "1", "delay-us": 1500, "network": [{"name": "n"}],
          "link": [{"id": "a", "delay-us": 1}, {"id": "b"}], "hop": [{"index": 0, "link": "a"}],
          "segment": [{"index": 0, "node": "b"}], "wayline-lsp:lsp": [{"name": "x", "state": "up"}]}}"""
        .getBytes(UTF_8);
    private static final List<String> COMMANDS = List.of("--help", "network list --json", "network show",
        "network links", "sr compute --from a --to b --max-delay 1ms", "lsp create x --from a --to b --bandwidth 1G",
        "lsp show x", "lsp show y", "qos list", "chain list", "demand list", "optimize", "simulate", "link mistyped");

    private Warmup() {
    }

    public static void main(String[] args) throws IOException {
        var server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.getRequestBody().readAllBytes();
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, ANSWER.length);
                exchange.getResponseBody().write(ANSWER);
            }
        });
        server.start();
        try (var nowhere = new PrintWriter(Writer.nullWriter())) {
            var environment = Map.of("WAYLINE_PORT", Integer.toString(server.getAddress().getPort()));
            COMMANDS.forEach(command -> Main.run(environment, nowhere, nowhere, false, command.split(" ")));
        } finally {
            server.stop(0);
        }
    }
}
