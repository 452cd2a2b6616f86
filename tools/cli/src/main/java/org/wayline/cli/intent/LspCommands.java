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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lsp} commands. */
@Command(description = "LSPs: explicit paths with reserved bandwidth.",
    footer = "  wayline lsp create gold -n europe --from Paris --to Berlin --bandwidth 1.5G")
public final class LspCommands extends IntentCommands {
    public LspCommands(Session session) {
        super(session, Service.LSP);
    }

    @Command(description = "Compute the cheapest path with the bandwidth free, and change nothing.",
        footer = "  wayline lsp compute -n europe --from Paris --to Berlin --bandwidth 1.5G --max-delay 20ms")
    int compute(@Mixin Need need) {
        return callCompute(need.toEntry(session()));
    }

    @Command(description = "Compute a path, reserve its bandwidth, and keep it true.",
        footer = "  wayline lsp create gold -n europe --from Paris --to Berlin --bandwidth 1.5G --allow-reroute")
    int create(@Mixin Options.Creation creation, @Mixin Need need) {
        return callCreate(creation, need.toEntry(session()));
    }

    @Override
    void printPath(Entry result, Routes routes, Terminal terminal) {
        var table = new Table("LINK", "FROM", "TO", ">DELAY");
        routes.hops(result).forEach(link -> table.row(link.text("id"), link.text("source"), link.text("destination"),
            link.format("delay-us", Units::delay)));
        terminal.table(table);
        terminal.line("Cost " + result.text("cost") + ", delay " + result.format("delay-us", Units::delay) + ", loss "
            + result.format("loss-ppm", Units::loss) + ".");
        if (result.has("rerouted")) {
            terminal.line("To make room, these move: " + String.join(", ", result.texts("rerouted")));
        }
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

    static final class Need {
        @Mixin
        private final Options.Ends ends = new Options.Ends();

        @Mixin
        private final Options.Goal goal = new Options.Goal();

        @Option(names = "--bandwidth", required = true, paramLabel = "RATE", converter = Quantity.Bandwidth.class,
            description = "What to reserve, such as 100M or 1.5G.")
        private Long bandwidthKbps;

        @Option(names = "--allow-reroute", description = "Let a few other LSPs move to make room.")
        private boolean allowReroute;

        Entry toEntry(Session session) {
            return ends.toEntry(session, "source", "destination").withAll(goal.toEntry())
                .withUint64("bandwidth-kbps", bandwidthKbps).with("allow-reroute", allowReroute);
        }
    }
}
