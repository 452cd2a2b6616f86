/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.restconf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;

/** A subscription to notifications, which arrive as server-sent events (RFC 8040, section 6). */
public final class Notifications implements AutoCloseable {
    private static final String DATA = "data:";
    private static final String ENDED = "the controller ended the stream of events";

    private final BufferedReader lines;

    /** Subscribes to notifications, each named as {@code (namespace?revision=date)name}. */
    public Notifications(Restconf restconf, List<String> names) {
        var stream = restconf.rpc("sal-remote:create-notification-stream", Entry.empty().with("notifications", names))
            .text("notification-stream-identifier");
        // The location that the controller announces may be its own side of a tunnel or a proxy.
        lines = new BufferedReader(new InputStreamReader(restconf.events("streams/json/" + stream), UTF_8));
    }

    /** Waits for a notification, and returns its leaves with its {@code time} and its name, as {@code event}. */
    public Entry next() {
        var data = new StringBuilder();
        try {
            for (var line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith(DATA)) {
                    data.append(line, DATA.length(), line.length()).append('\n');
                } else if (line.isEmpty() && !data.isEmpty()) {
                    return flatten(Restconf.unwrap(data.toString()));
                }
            }
        } catch (IOException | JsonParseException e) {
            throw new RestconfException(ENDED + ": " + e.getMessage(), e);
        }
        throw new RestconfException(ENDED);
    }

    @Override
    public void close() {
        try {
            lines.close();
        } catch (IOException e) {
            throw new RestconfException("cannot close the stream of events: " + e.getMessage(), e);
        }
    }

    private static Entry flatten(Entry message) {
        var event = Entry.empty().with("time", message.text(message.has("eventTime") ? "eventTime" : "event-time"));
        for (var member : message.members()) {
            for (var leaves : message.list(member)) {
                event = event.with("event", member.substring(member.indexOf(':') + 1)).withAll(leaves);
            }
        }
        return event;
    }
}
