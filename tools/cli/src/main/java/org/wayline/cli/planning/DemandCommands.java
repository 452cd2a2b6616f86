/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.planning;

import org.wayline.api.InvalidInputException;
import org.wayline.api.Units;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.command.Session;
import org.wayline.cli.intent.MatchOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code demand} commands. */
@Command(description = "The traffic that optimize and simulate plan for.", footer = "  wayline demand list -n europe")
public final class DemandCommands {
    private final Session session;

    public DemandCommands(Session session) {
        this.session = session;
    }

    @Command(description = "List the demands in force, largest first.",
        footer = "  wayline demand list -n europe --from Paris")
    void list(@Mixin TrafficOptions traffic,
            @Option(names = "--from", paramLabel = "NODE", description = "Only those from here.") String from,
            @Option(names = "--to", paramLabel = "NODE", description = "Only those to here.") String to,
            @Option(names = "--top", paramLabel = "N", converter = Bounded.Unsigned.class, defaultValue = "100",
                description = "How many to list. Default: ${DEFAULT-VALUE}.") Long top) {
        var answer = Demands.largest(traffic.planner(session),
            traffic.toEntry().with("source", from).with("destination", to), top);
        var listed = answer.list(Demands.LISTED);
        session.print(answer, terminal -> {
            JobViews.warnings(answer, terminal);
            terminal.table(Demands.table(listed));
            terminal.line(JobViews.count(answer.text("demand-count"), "demand, ", "demands, ")
                + answer.format("total-kbps", Units::bandwidth) + " in all"
                + (answer.is("demand-count", Integer.toString(listed.size())) ? "." : "; --top lists more."));
        });
    }

    @Command(description = "Add a demand, or change one. What is not named stays as it is.",
        footer = "  wayline demand set backup -n europe --from Paris --to Warsaw --bandwidth 12G --color 200")
    void set(@Parameters(paramLabel = "DEMAND", description = "Its name.") String id, @Mixin NetworkOption network,
            @Option(names = "--from", paramLabel = "NODE", description = "Where the traffic enters.") String from,
            @Option(names = "--to", paramLabel = "NODE", description = "Where the traffic leaves.") String to,
            @Option(names = "--bandwidth", paramLabel = "RATE", converter = Quantity.Bandwidth.class,
                description = "Its rate, such as 100M. 0 takes it out.") Long bandwidthKbps,
            @Option(names = "--color", paramLabel = "N", converter = Bounded.Unsigned.class,
                description = "The colour of the policy that a plan makes for it.") Long color,
            @Mixin MatchOptions match) {
        var values = match.toEntry().with("source", from).with("destination", to)
            .withUint64("bandwidth-kbps", bandwidthKbps).with("color", color);
        if (values.members().isEmpty()) {
            throw new InvalidInputException("nothing to set; --help lists the values");
        }
        new Demands(session, network.resolve(session))
            .set(InvalidInputException.checkName("the demand's name", id), values);
    }

    @Command(description = "Remove what was set. An imported demand returns to its imported values.",
        footer = "  wayline demand remove backup -n europe")
    void remove(@Parameters(paramLabel = "DEMAND", description = "Its name.") String id,
            @Mixin NetworkOption network) {
        new Demands(session, network.resolve(session)).remove(id);
    }
}
