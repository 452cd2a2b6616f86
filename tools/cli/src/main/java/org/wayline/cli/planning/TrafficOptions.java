/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.planning;

import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The network and the traffic that a command plans for. */
final class TrafficOptions {
    @Mixin
    private final NetworkOption network = new NetworkOption();

    @Option(names = "--measured", description = "Take the intents' measured rates in place of the configured demands.")
    private boolean measured;

    Planner planner(Session session) {
        return new Planner(session, network.resolve(session));
    }

    Entry toEntry() {
        return Entry.empty().with("demand-source", measured ? "measured" : null);
    }
}
