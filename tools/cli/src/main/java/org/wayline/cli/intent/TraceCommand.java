/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import java.util.List;
import java.util.concurrent.Callable;
import org.wayline.api.Units;
import org.wayline.cli.command.Exit;
import org.wayline.cli.command.Lookup;
import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code sr trace} command. */
@Command(name = "trace", description = "Show every ECMP branch of a stored policy or of given segments.",
    footer = {
        "  wayline sr trace gold -n europe",
        "  wayline sr trace -n europe --from London --segment Warsaw",
        "  wayline sr trace -n europe --from Madrid --segment link:Madrid-Marseille --segment Vienna"})
final class TraceCommand implements Callable<Integer> {
    private final Session session;

    @Mixin
    private final NetworkOption network = new NetworkOption();

    @Parameters(paramLabel = "NAME", arity = "0..1", description = "A stored policy.")
    private String name;

    @Option(names = "--from", paramLabel = "NODE", description = "The node that pushes the given segments.")
    private String from;

    @Option(names = "--segment", paramLabel = "SEGMENT",
        description = "NODE, or link:LINK. Repeat it for each, in order. One node gives the IGP's own paths.")
    private List<String> segments;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    TraceCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        if (name == null ? from == null || segments == null : from != null || segments != null) {
            throw new CommandLine.ParameterException(spec.commandLine(), "give either NAME, or --from and --segment");
        }
        var networkName = network.resolve(session);
        var state = session.networks().state(networkName, "name", "link", Service.SR.list());
        var policy = name == null ? Entry.empty().with("headend", from).with("segment", Routes.typed(segments))
            : stored(state);
        var answer = !policy.has("segment") ? Entry.empty().with("outcome", "no-path")
            .with("reason", policy.text("reason")) : session.restconf().rpc("wayline-paths:trace-segments",
                Entry.empty().with("network", networkName).with("source", policy.text("headend"))
                    .with("segment", policy.list("segment")));
        boolean found = answer.is("outcome", "found");
        session.print(answer, terminal -> {
            if (found) {
                terminal.table(branches(answer, policy.list("segment"), new Routes(state)));
                terminal.line("IGP cost " + answer.text("cost") + ", delay at most "
                    + answer.format("delay-us", Units::delay) + ".");
            } else {
                terminal.line("No path: " + answer.text("reason"));
            }
        });
        return found ? Exit.DONE : Exit.NO_PATH;
    }

    private Entry stored(Entry state) {
        return Lookup.in(state.index(Service.SR.list(), "name"), "name", name, Service.SR.noun());
    }

    private static Table branches(Entry answer, List<Entry> segments, Routes routes) {
        var table = new Table("SEGMENT", "LINK", "FROM", "TO", ">SHARE", ">DELAY");
        for (var branch : answer.list("branch")) {
            var link = routes.link(branch.text("link"));
            table.row(branch.format("segment-index", index -> Routes.segment(segments.get((int) index))),
                link.text("id"), link.text("source"), link.text("destination"),
                branch.format("share-ppm", Units::loss), link.format("delay-us", Units::delay));
        }
        return table;
    }
}
