/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import java.util.List;
import org.wayline.api.Units;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code sr} commands. */
@Command(description = "SR policies: segment lists within a delay bound.",
    footer = "  wayline sr create gold -n europe --from Madrid --to Vienna --max-delay 13ms")
public final class SrCommands extends IntentCommands {
    public SrCommands(Session session) {
        super(session, Service.SR);
    }

    @Command(description = "Compute the cheapest segment list, and change nothing.",
        footer = "  wayline sr compute -n europe --from Madrid --to Vienna --max-delay 13ms --max-sids 3")
    int compute(@Mixin Need need) {
        return callCompute(need.toEntry(session()));
    }

    @Command(description = "Compute a segment list, store it, and keep it true.",
        footer = "  wayline sr create gold -n europe --from Madrid --to Vienna --max-delay 13ms --color 100")
    int create(@Mixin Options.Creation creation, @Mixin Need need,
            @Option(names = "--color", paramLabel = "N", converter = Bounded.Unsigned.class,
                description = "Steers routes into the policy.") Long color) {
        return callCreate(creation, need.toEntry(session()).with("color", color));
    }

    @Override
    void printPath(Entry result, Routes routes, Terminal terminal) {
        var table = new Table("SEGMENT", "TO", "BY");
        for (var segment : result.list("segment")) {
            if (segment.has("node")) {
                table.row("node", segment.text("node"), "all shortest paths");
            } else {
                table.row("adjacency", routes.link(segment.text("link")).text("destination"),
                    "link " + segment.text("link"));
            }
        }
        terminal.table(table);
        terminal.line("Cost " + result.text("cost") + ", delay at most "
            + result.format("delay-us", Units::delay) + ".");
    }

    @Override
    Table overview(List<Entry> intents) {
        var table = new Table("NAME", "FROM", "TO", ">COLOR", "STATE", ">DELAY", ">BOUND", "SEGMENTS", "REASON");
        intents.forEach(policy -> table.row(policy.text("name"), policy.text("headend"), policy.text("endpoint"),
            policy.text("color"), policy.text("state"), policy.format("delay-us", Units::delay),
            policy.format("max-delay-us", Units::delay), Routes.segments(policy), policy.text("reason")));
        return table;
    }

    static final class Need {
        @Mixin
        private final Options.Ends ends = new Options.Ends();

        @Mixin
        private final Options.Goal goal = new Options.Goal();

        @Option(names = "--max-sids", paramLabel = "N", converter = Bounded.Sids.class,
            description = "A bound on the segments, the last included.")
        private Long maxSids;

        Entry toEntry(Session session) {
            return ends.toEntry(session, "headend", "endpoint").withAll(goal.toEntry()).with("max-sids", maxSids);
        }
    }
}
