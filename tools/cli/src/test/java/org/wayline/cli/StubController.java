/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** An HTTP server on loopback that gives canned answers, and a way to run the client against it. */
final class StubController implements AutoCloseable {
    private static final Answer MISSING = new Answer(409, "{'errors':{'error':[{'error-tag':'data-missing'}]}}");

    private final HttpServer server;
    private final Map<String, Answer> answers = new ConcurrentHashMap<>();
    private final Map<String, Queue<Answer>> firstAnswers = new ConcurrentHashMap<>();
    private final List<Request> requests = new CopyOnWriteArrayList<>();

    record Request(String method, String target, String authorization, String body) {
    }

    record Run(int exit, String out, String err) {
    }

    private record Answer(int status, String body) {
    }

    StubController() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::serve);
        server.start();
    }

    /** Answers the requests whose method and target contain a text. Apostrophes stand for quotation marks. */
    void answer(String requestPart, int status, String body) {
        answers.put(requestPart, new Answer(status, body));
    }

    /** Replaces an answer, but only after the present one has been given so many more times. */
    void answerAfter(int times, String requestPart, String body) {
        firstAnswers.put(requestPart, new ArrayDeque<>(Collections.nCopies(times, answers.get(requestPart))));
        answer(requestPart, 200, body);
    }

    List<Request> requests(String method) {
        return requests.stream().filter(request -> request.method().equals(method)).toList();
    }

    Run run(String... args) {
        return run(Map.of(), args);
    }

    Run run(Map<String, String> variables, String... args) {
        var environment = new HashMap<>(variables);
        environment.put("WAYLINE_PORT", Integer.toString(server.getAddress().getPort()));
        var out = new StringWriter();
        var err = new StringWriter();
        int exit = Main.run(environment, new PrintWriter(out), new PrintWriter(err), false, args);
        return new Run(exit, out.toString(), err.toString());
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private Answer next(String requestPart) {
        return Optional.ofNullable(firstAnswers.get(requestPart)).map(Queue::poll).orElse(answers.get(requestPart));
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            var request = new Request(exchange.getRequestMethod(), exchange.getRequestURI().toString(),
                exchange.getRequestHeaders().getFirst("Authorization"),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            requests.add(request);
            var answer = answers.keySet().stream().filter((request.method() + " " + request.target())::contains)
                .max(Comparator.comparingInt(String::length)).map(this::next).orElse(MISSING);
            var body = answer.body().replace('\'', '"').getBytes(UTF_8);
            exchange.sendResponseHeaders(answer.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
