/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import javax.net.ssl.HttpsURLConnection;

/** Asks the controller on a loopback port whether it is ready. */
record Probe(Path home, int port) {
    private static final int TIMEOUT_MILLIS = 3000;

    enum Answer {
        READY,
        LOGIN_REFUSED,
        NOT_READY
    }

    String url() {
        return origin() + "/rests";
    }

    String pageUrl() {
        return origin() + "/wayline/";
    }

    Answer ask() throws LaunchException {
        try {
            HttpURLConnection http = (HttpURLConnection) URI
                .create(url() + "/data/wayline-network:controller?content=nonconfig").toURL()
                .openConnection(Proxy.NO_PROXY);
            if (http instanceof HttpsURLConnection https) {
                new Tls(home).pin(https);
            }
            http.setConnectTimeout(TIMEOUT_MILLIS);
            http.setReadTimeout(TIMEOUT_MILLIS);
            http.setInstanceFollowRedirects(false);
            http.setRequestProperty("Accept", "application/yang-data+json");
            http.setRequestProperty("Authorization", authorization());
            try {
                return switch (http.getResponseCode()) {
                    case HttpURLConnection.HTTP_OK -> read(new String(http.getInputStream().readAllBytes(), UTF_8));
                    // Until RESTCONF is up, Jolokia's guard answers every path with a 401 that has no challenge.
                    case HttpURLConnection.HTTP_UNAUTHORIZED ->
                        http.getHeaderField("WWW-Authenticate") == null ? Answer.NOT_READY : Answer.LOGIN_REFUSED;
                    default -> Answer.NOT_READY;
                };
            } finally {
                http.disconnect();
            }
        } catch (IOException | JsonParseException e) {
            return Answer.NOT_READY;
        }
    }

    private String origin() {
        return (new Tls(home).isOn() ? "https" : "http") + "://127.0.0.1:" + port;
    }

    /** A controller that runs in this home has left a key there, which is good for this one question. */
    private String authorization() throws IOException {
        Path key = home.resolve("data/wayline-launcher-key");
        if (Files.isReadable(key) && ControllerProcess.find(home).isPresent()) {
            return "Bearer " + Files.readString(key);
        }
        String login = setting("WAYLINE_USER") + ":" + setting("WAYLINE_PASSWORD");
        return "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
    }

    private static Answer read(String body) {
        return JsonParser.parseString(body) instanceof JsonObject root
            && root.get("wayline-network:controller") instanceof JsonObject controller
            && new JsonPrimitive(true).equals(controller.get("ready")) ? Answer.READY : Answer.NOT_READY;
    }

    private static String setting(String variable) {
        String value = System.getenv(variable);
        return value == null || value.isEmpty() ? "admin" : value;
    }
}
