/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code intents} command. */
@Command(description = "Print a network's intents as a file that apply reads.",
    footer = "  wayline intents -n europe")
public final class IntentsCommand implements Runnable {
    private final Session session;

    @Mixin
    private final NetworkOption network = new NetworkOption();

    public IntentsCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        var name = network.resolve(session);
        // A mistyped name must not pass for a network without intents.
        session.networks().require(name);
        var holdings = Holdings.read(session, name);
        var intents = holdings.own().values().stream().map(holdings::asWritten).toList();
        session.print(IntentWriter.json(intents), terminal -> terminal.file(IntentWriter.yaml(intents)));
    }
}
