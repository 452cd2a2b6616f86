/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.openflow;

import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import picocli.CommandLine.Option;

/** Shows and changes the settings in the container {@code openflow}. */
final class OpenFlowSettings {
    // RESTCONF leaves out a leaf that has its default.
    private static final Entry DEFAULTS = Entry.empty().with("default-forwarding", true).with("measurement", true)
        .with("shortest-period-ms", 2000).with("longest-period-ms", 8000).with("forget-after-s", 300);
    private static final long MILLIS_PER_SECOND = 1000;

    @Option(names = "--default-forwarding", paramLabel = "on|off",
        description = "Whether hosts reach each other without an intent.")
    private Toggle defaultForwarding;

    @Option(names = "--measurement", paramLabel = "on|off", description = "Whether links are measured.")
    private Toggle measurement;

    @Option(names = "--shortest-period", paramLabel = "TIME", converter = Quantity.Period.class,
        description = "The polling period of an idle controller, from 1s to 5s.")
    private Long shortestMillis;

    @Option(names = "--longest-period", paramLabel = "TIME", converter = Quantity.Period.class,
        description = "The polling period of an overloaded controller, from 5s to 1min.")
    private Long longestMillis;

    @Option(names = "--forget-after", paramLabel = "TIME", converter = Quantity.Period.class,
        description = "How long a link that is down, or a switch that is gone, stays listed: 1s to 720h.")
    private Long forgetMillis;

    @Option(names = "--reset", description = "Return what is not named to its default.")
    private boolean reset;

    /** Stores what was named, if anything, and prints all the settings. */
    void apply(Session session) {
        if (forgetMillis != null && forgetMillis % MILLIS_PER_SECOND != 0) {
            throw new InvalidInputException("--forget-after takes whole seconds, not " + forgetMillis + " ms");
        }
        var named = toggle("default-forwarding", defaultForwarding).withAll(toggle("measurement", measurement))
            .with("shortest-period-ms", within("--shortest-period", shortestMillis, 1000, 5000))
            .with("longest-period-ms", within("--longest-period", longestMillis, 5000, 60_000))
            .with("forget-after-s", forgetMillis == null ? null : forgetMillis / MILLIS_PER_SECOND);
        var kept = reset ? Entry.empty() : session.restconf().config(OpenFlowCommands.OPENFLOW).orElseGet(Entry::empty);
        var stored = kept.withAll(named);
        if (reset || !named.members().isEmpty()) {
            session.restconf().putContainer(OpenFlowCommands.OPENFLOW, stored);
        }
        var all = DEFAULTS.withAll(stored);
        var table = new Table("SETTING", ">VALUE");
        all.members().forEach(leaf -> table.row(leaf, all.text(leaf)));
        session.print(all, terminal -> terminal.table(table));
    }

    private static Entry toggle(String leaf, Toggle value) {
        return value == null ? Entry.empty() : Entry.empty().with(leaf, value == Toggle.ON);
    }

    private static Long within(String option, Long millis, long least, long most) {
        if (millis != null) {
            InvalidInputException.checkRange(option + ", in ms,", millis, least, most);
        }
        return millis;
    }

    private enum Toggle {
        ON, OFF
    }
}
