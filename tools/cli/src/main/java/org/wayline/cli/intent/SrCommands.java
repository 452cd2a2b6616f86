/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import java.util.List;
import java.util.stream.Stream;
import org.wayline.api.Units;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.command.Session;
import org.wayline.cli.network.NetworkViews;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code sr} commands. */
@Command(description = "SR policies: segment lists within a delay bound.",
    footer = "  wayline sr create gold -n europe --from Madrid --to Vienna --max-delay 13ms")
public final class SrCommands extends IntentCommands {
    public SrCommands(Session session) {
        super(session, Service.SR);
    }

    @Override
    Verb compute() {
        return new Verb("Compute the cheapest segment list, and change nothing.",
            "wayline sr compute -n europe --from Madrid --to Vienna --max-delay 13ms --max-sids 3", need());
    }

    @Override
    Verb create() {
        return new Verb("Compute a segment list, store it, and keep it true.",
            "wayline sr create gold -n europe --from Madrid --to Vienna --max-delay 13ms --color 100", need())
            .with(new Color()).with(new Preference());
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
    List<CommandLine> questions() {
        var shared = new PathQuestions(session(), Service.SR, () -> List.of(new Sids()))
            .commands("sr", "-n europe --from Madrid --to Vienna --max-sids 4");
        return Stream.concat(shared.stream(), Stream.of(new CommandLine(new TraceCommand(session())))).toList();
    }

    @Override
    Table overview(List<Entry> intents) {
        var table = new Table("NAME", "FROM", "TO", ">COLOR", ">BANDWIDTH", "STATE", ">DELAY", ">BOUND", "SEGMENTS",
            "DEMAND", "PLAN", "REASON");
        intents.forEach(policy -> table.row(policy.text("name"), policy.text("headend"), policy.text("endpoint"),
            policy.text("color"), NetworkViews.bandwidthIfAny(policy, "bandwidth-kbps"),
            policy.text("state"), policy.format("delay-us", Units::delay),
            policy.format("max-delay-us", Units::delay), Routes.segments(policy), policy.text("demand"),
            policy.text("plan"), policy.text("reason")));
        return table;
    }

    private static List<Options.Group> need() {
        return List.of(new Options.Ends("headend", "endpoint"), new Options.Goal(), new PlacementOptions(),
            new Sids(), new Need());
    }

    static final class Sids implements Options.Group {
        @Option(names = "--max-sids", paramLabel = "N", converter = Bounded.Sids.class,
            description = "A bound on the segments, the last included.")
        private Long maxSids;

        @Override
        public Entry toEntry(Session session) {
            return Entry.empty().with("max-sids", maxSids);
        }
    }

    static final class Need implements Options.Group {
        @Option(names = "--bandwidth", paramLabel = "RATE", converter = Quantity.Bandwidth.class,
            description = "What to reserve, such as 100M. Each link is booked its ECMP share.")
        private Long bandwidthKbps;

        @Override
        public Entry toEntry(Session session) {
            return Entry.empty().withUint64("bandwidth-kbps", bandwidthKbps);
        }
    }

    static final class Preference implements Options.Group {
        @Option(names = "--prefer", paramLabel = "SEGMENT",
            description = "A segment of the list to use whenever it meets the request: NODE, or link:LINK. "
                + "Repeat it for each, in order, up to the last node.")
        private List<String> segments;

        @Option(names = "--demand", paramLabel = "DEMAND",
            description = "The demand that it carries, which plans then leave on it.")
        private String demand;

        @Override
        public Entry toEntry(Session session) {
            return Entry.empty().with("demand", demand).with("preferred", segments == null ? null : Entry.empty()
                .with("segment", Routes.typed(segments)));
        }
    }

    static final class Color implements Options.Group {
        @Option(names = "--color", paramLabel = "N", converter = Bounded.Unsigned.class,
            description = "Steers routes into the policy.")
        private Long color;

        @Override
        public Entry toEntry(Session session) {
            return Entry.empty().with("color", color);
        }
    }
}
