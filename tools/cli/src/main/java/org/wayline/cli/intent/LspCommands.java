/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import java.util.List;
import org.wayline.api.Units;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code lsp} commands. */
@Command(description = "LSPs: explicit paths with reserved bandwidth.",
    footer = "  wayline lsp create gold -n europe --from Paris --to Berlin --bandwidth 1.5G")
public final class LspCommands extends IntentCommands {
    public LspCommands(Session session) {
        super(session, Service.LSP);
    }

    @Override
    Verb compute() {
        return new Verb("Compute the cheapest path with the bandwidth free, and change nothing.",
            "wayline lsp compute -n europe --from Paris --to Berlin --bandwidth 1.5G --max-delay 20ms", need());
    }

    @Override
    Verb create() {
        return new Verb("Compute a path, reserve its bandwidth, and keep it true.",
            "wayline lsp create gold -n europe --from Paris --to Berlin --bandwidth 1.5G --allow-reroute", need());
    }

    @Override
    void printPath(Entry result, Routes routes, Terminal terminal) {
        var table = new Table("LINK", "FROM", "TO", ">DELAY");
        routes.hops(result).forEach(link -> table.row(link.text("id"), link.text("source"), link.text("destination"),
            link.format("delay-us", Units::delay)));
        terminal.table(table);
        terminal.line("Cost " + result.text("cost") + ", delay " + result.format("delay-us", Units::delay) + ", loss "
            + result.format("loss-ppm", Units::loss) + ".");
    }

    @Override
    List<CommandLine> questions() {
        return new PathQuestions(session(), Service.LSP, List::of)
            .commands("lsp", "-n europe --from Paris --to Berlin --bandwidth 1.5G");
    }

    @Override
    Table overview(List<Entry> intents) {
        var table = new Table("NAME", "FROM", "TO", ">BANDWIDTH", "STATE", ">DELAY", ">BOUND", ">HOPS", "REASON");
        intents.forEach(lsp -> table.row(lsp.text("name"), lsp.text("source"), lsp.text("destination"),
            lsp.format("bandwidth-kbps", Units::bandwidth), lsp.text("state"), lsp.format("delay-us", Units::delay),
            lsp.format("max-delay-us", Units::delay), lsp.has("hop") ? Integer.toString(lsp.list("hop").size()) : "",
            lsp.text("reason")));
        return table;
    }

    private static List<Options.Group> need() {
        return List.of(new Options.Ends("source", "destination"), new Options.Goal(), new PlacementOptions(),
            new Need());
    }

    static final class Need implements Options.Group {
        @Option(names = "--bandwidth", required = true, paramLabel = "RATE", converter = Quantity.Bandwidth.class,
            description = "What to reserve, such as 100M or 1.5G.")
        private Long bandwidthKbps;

        @Option(names = "--allow-reroute", description = "Let a few other LSPs move to make room.")
        private boolean allowReroute;

        @Override
        public Entry toEntry(Session session) {
            return Entry.empty().withUint64("bandwidth-kbps", bandwidthKbps).with("allow-reroute", allowReroute);
        }
    }
}
