/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.backup;

import java.util.Comparator;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;

/** Shows which networks were saved or restored. */
final class SavedNetworks {
    private SavedNetworks() {
    }

    static void print(Session session, Entry answer, String verb, String place) {
        var saved = answer.list("saved-network");
        session.print(answer, terminal -> {
            terminal.line(verb + " " + saved.size() + (saved.size() == 1 ? " network " : " networks ") + place + ".");
            saved.stream().sorted(Comparator.comparing(network -> network.text("name"))).forEach(network ->
                terminal.line("  " + network.text("name") + ": " + network.text("intent-count")
                    + (network.is("intent-count", "1") ? " intent" : " intents")));
        });
    }
}
