/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wayline.api.Units;
import org.wayline.api.request.Disjointness;
import org.wayline.cli.command.Exit;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The verbs of SR policies and LSPs that answer with several paths: {@code trade-offs} and {@code pair}. */
final class PathQuestions {
    private final Session session;
    private final Service service;
    private final Supplier<List<Options.Group>> ownOptions;

    /** Each verb calls {@code ownOptions} for fresh options that only this service has. */
    PathQuestions(Session session, Service service, Supplier<List<Options.Group>> ownOptions) {
        this.session = session;
        this.service = service;
        this.ownOptions = ownOptions;
    }

    /** Returns the verbs. Their examples are made of the parent command's name and some arguments. */
    List<CommandLine> commands(String parent, String arguments) {
        var tradeOffs = new Verb("List every path that no other beats in all respects, and change nothing.",
            "wayline " + parent + " trade-offs " + arguments, need());
        var pair = new Verb("Compute the two disjoint paths of least total cost, and change nothing.",
            "wayline " + parent + " pair " + arguments + " --disjointness node", need()).with(new Second());
        return List.of(
            tradeOffs.command(session, input -> ask("compute-trade-offs", input, "option",
                "The search was cut short, so options may be missing or beaten.")).setCommandName("trade-offs"),
            pair.command(session, input -> ask("compute-disjoint-pair", input, "member",
                "The search was cut short, so a cheaper pair may exist.")).setCommandName("pair"));
    }

    private List<Options.Group> need() {
        return Stream.concat(Stream.of(new Options.Ends("source", "destination"), new Options.Goal(), new Room()),
            ownOptions.get().stream()).toList();
    }

    private int ask(String rpc, Entry input, String list, String ifUnproven) {
        var answer = session.restconf().rpc("wayline-paths:" + rpc, input.with("kind", service.kind()));
        boolean found = answer.is("outcome", "found");
        session.print(answer, terminal -> {
            if (!found) {
                terminal.line("No path: " + answer.text("reason"));
                return;
            }
            terminal.table(table(answer.list(list), Routes.in(session, input.text("network"))));
            if (answer.is("proven-optimal", "false")) {
                terminal.line(ifUnproven);
            }
        });
        return found ? Exit.DONE : Exit.NO_PATH;
    }

    private Table table(List<Entry> paths, Routes routes) {
        var table = new Table(">COST", ">DELAY", ">SIDS", service == Service.SR ? "SEGMENTS" : "PATH");
        paths.forEach(path -> table.row(path.text("cost"), path.format("delay-us", Units::delay),
            service == Service.SR ? path.text("sid-count") : "", routes.inWords(service.kind(), path)));
        return table;
    }

    static final class Room implements Options.Group {
        @Option(names = "--bandwidth", paramLabel = "RATE", converter = Quantity.Bandwidth.class,
            description = "What must be free, such as 100M or 1.5G.")
        private Long bandwidthKbps;

        @Override
        public Entry toEntry(Session session) {
            return Entry.empty().withUint64("bandwidth-kbps", bandwidthKbps);
        }
    }

    static final class Second implements Options.Group {
        @Option(names = "--second-from", paramLabel = "NODE",
            description = "Where the second path begins. Default: where the first does.")
        private String from;

        @Option(names = "--second-to", paramLabel = "NODE",
            description = "Where the second path ends. Default: where the first does.")
        private String to;

        @Option(names = "--disjointness", paramLabel = PlacementOptions.DISJOINTNESS,
            description = "What the two must not share. Default: link.")
        private Disjointness disjointness;

        @Override
        public Entry toEntry(Session session) {
            return Entry.empty().with("second-source", from).with("second-destination", to)
                .with("disjointness", disjointness);
        }
    }
}
