/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import java.util.List;
import org.wayline.api.Names;
import org.wayline.api.Units;
import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The {@code reoptimize} command. */
@Command(description = "Move the SR policies and LSPs that now have a cheaper path.",
    footer = {"  wayline reoptimize -n europe --preview", "  wayline reoptimize -n europe --kind lsp video"})
public final class ReoptimizeCommand implements Runnable {
    private static final List<Service> SERVICES = List.of(Service.SR, Service.LSP);

    private final Session session;

    @Mixin
    private final NetworkOption network = new NetworkOption();

    @Parameters(paramLabel = "NAME", arity = "0..1", description = "Only intents of this name.")
    private String name;

    @Option(names = "--kind", paramLabel = "sr|lsp", converter = Kind.class, description = "Only intents of this kind.")
    private Service service;

    @Option(names = "--preview", description = "Say what would move, and change nothing.")
    private boolean preview;

    public ReoptimizeCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        var networkName = network.resolve(session);
        var answer = session.restconf().rpc("wayline-paths:reoptimize", Entry.empty().with("network", networkName)
            .with("kind", service == null ? null : service.kind()).with("name", name).with("preview", preview));
        if (name != null && answer.is("examined", "0")) {
            checkName(networkName);
        }
        var moves = answer.list("move");
        session.print(answer, terminal -> {
            if (!moves.isEmpty()) {
                terminal.table(table(moves, Routes.in(session, networkName)));
            }
            terminal.line(answer.text("examined") + " examined, " + moves.size()
                + (preview ? " would move. Nothing was changed." : " moved."));
        });
    }

    /** A mistyped name must not pass for an intent that is already on its best path. */
    private void checkName(String networkName) {
        var names = SERVICES.stream().filter(each -> service == null || each == service)
            .flatMap(each -> session.networks().state(networkName, "name", each.list()).list(each.list()).stream())
            .map(intent -> intent.text("name")).toList();
        if (!names.contains(name)) {
            throw Names.unknown("name", name, service == null ? "SR policy or LSP" : service.noun(), names);
        }
    }

    private static Table table(List<Entry> moves, Routes routes) {
        var table = new Table("KIND", "NAME", ">OLD COST", ">NEW COST", ">OLD DELAY", ">NEW DELAY", "NEW PATH");
        moves.forEach(move -> table.row(move.text("kind"), move.text("name"), move.text("cost-before"),
            move.text("cost"), move.format("delay-before-us", Units::delay), move.format("delay-us", Units::delay),
            routes.inWords(move.text("kind"), move)));
        return table;
    }

    /** Reads a kind as its command is named, or as the API names it. */
    static final class Kind implements ITypeConverter<Service> {
        @Override
        public Service convert(String text) {
            return SERVICES.stream()
                .filter(each -> each.name().equalsIgnoreCase(text) || each.kind().equalsIgnoreCase(text)).findFirst()
                .orElseThrow(() -> new TypeConversionException("'" + text + "' is neither sr nor lsp"));
        }
    }
}
