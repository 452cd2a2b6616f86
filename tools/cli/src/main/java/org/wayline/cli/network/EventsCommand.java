/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.util.List;
import org.wayline.api.Names;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.Notifications;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code events} command. */
@Command(description = "Print each change to networks and intents as it happens, until Ctrl-C.",
    footer = {"  wayline events", "  wayline events -n europe --json --count 1"})
public final class EventsCommand implements Runnable {
    private static final String MODULE = "(urn:wayline:network?revision=2026-12-21)";

    private final Session session;

    @Option(names = {"-n", "--network"}, paramLabel = "NETWORK", description = "Default: every network.")
    private String network;

    @Option(names = "--count", paramLabel = "N", converter = Bounded.Positive.class,
        description = "End after so many events.")
    private Long count;

    public EventsCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        var known = session.networks().names();
        if (network != null && !known.contains(network)) {
            // No error, since its creation may be what the user waits for.
            session.terminal().note("warning: " + Names.unknown("--network", network, "network", known).getMessage());
        }
        long left = count == null ? Long.MAX_VALUE : count;
        try (var events = new Notifications(session.restconf(),
                List.of(MODULE + "network-changed", MODULE + "intent-changed"))) {
            session.terminal().note("Following events. Ctrl-C ends this.");
            while (left > 0 && session.terminal().isRead()) {
                var event = events.next();
                if (network == null || event.is("network", network)) {
                    session.printLine(event, inWords(event));
                    left--;
                }
            }
        }
    }

    private static String inWords(Entry event) {
        var subject = event.has("kind") ? event.text("kind") + " " + event.text("name") : "network";
        return event.text("time").replaceFirst("\\.\\d+", "") + "  " + event.text("network") + "  " + subject + " "
            + event.text("change") + (event.has("state") ? ", " + event.text("state") : "")
            + (event.has("reason") ? ": " + event.text("reason") : "");
    }
}
