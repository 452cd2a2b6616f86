/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.p4;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.Lookup;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.DataPath;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code p4} commands. */
@Command(description = "P4 switches, which Wayline programs for SRv6.",
    footer = "  wayline p4 add s1 127.0.0.1:9559 -n fabric --subnet 3=2001:db8:1::/64")
public final class P4Commands {
    private static final DataPath P4 = DataPath.of("wayline-p4:p4");
    private static final String LIST = "switch";
    private static final String KEY = "name";

    private final Session session;

    public P4Commands(Session session) {
        this.session = session;
    }

    @Command(description = "Connect to a switch, and program it. This replaces any other pipeline that it runs.",
        footer = "  wayline p4 add s1 127.0.0.1:9559 -n fabric --subnet 3=2001:db8:1::/64")
    void add(@Parameters(paramLabel = "NAME", description = "The name for its node.") String name,
            @Parameters(paramLabel = "HOST:PORT", description = "Its P4Runtime server.") String address,
            @Mixin SwitchOptions options,
            @Option(names = "--replace", description = "Replace a switch of that name.") boolean replace) {
        if (!address.matches("(\\[[^]\\s]+]|[^:\\s]+):\\d{1,5}")) {
            throw new InvalidInputException("'" + address + "' is not HOST:PORT, such as 127.0.0.1:9559");
        }
        var entry = options.toEntry().with(KEY, InvalidInputException.checkName("NAME", name)).with("address", address);
        var existing = configured().get(name);
        if (!replace && existing != null && !unordered(existing).equals(unordered(entry))) {
            throw new InvalidInputException("there is a switch '" + name + "' with other values; see --replace");
        }
        session.restconf().put(P4.entry(LIST, name), entry);
        session.print(entry, terminal -> terminal.line("Added " + name + " to network '" + entry.text("network")
            + "'. 'wayline p4 list' shows its session."));
    }

    @Command(description = "Forget a switch.", footer = "  wayline p4 remove s1")
    void remove(@Parameters(paramLabel = "NAME", description = "The switch.") String name) {
        find(configured(), name);
        session.restconf().delete(P4.entry(LIST, name));
        session.print(Entry.empty().with("removed", name), terminal -> terminal.line("Removed " + name + "."));
    }

    @Command(description = "List the switches and their sessions.", footer = "  wayline p4 list")
    void list() {
        var entries = List.copyOf(switches().values());
        session.print(Entry.empty().with(LIST, entries), terminal -> terminal.table(overview(entries)));
    }

    @Command(description = "Show a switch with its subnets, links and drops.", footer = "  wayline p4 show s1")
    void show(@Parameters(paramLabel = "NAME", description = "The switch.") String name) {
        var entry = find(switches(), name);
        session.print(entry, terminal -> {
            terminal.table(overview(List.of(entry)));
            if (entry.has("max-sids")) {
                terminal.line("Steering: " + (entry.has("steering") ? entry.text("steering") : "encapsulate")
                    + "; up to " + entry.text("max-sids") + " SIDs, which add " + entry.text("max-overhead-bytes")
                    + " bytes");
            }
            entry.list("drops").forEach(drops -> terminal.line("Dropped: " + drops.members().stream()
                .map(cause -> drops.text(cause) + " " + cause).collect(Collectors.joining(", "))));
            section(terminal, entry.list("subnet"), new Table(">PORT", "SUBNET", "GATEWAY"), "port", "prefix",
                "gateway");
            section(terminal, entry.list("link"), new Table("LINK", "PEER", "UP", ">DELAY (us)", ">QUEUE (us)"), "id",
                "peer", "up", "delay-us", "queue-delay-us");
        });
    }

    private static void section(Terminal terminal, List<Entry> rows, Table table, String... leaves) {
        if (!rows.isEmpty()) {
            rows.forEach(row -> table.row(Stream.of(leaves).map(row::text).toArray(String[]::new)));
            terminal.line("");
            terminal.table(table);
        }
    }

    private static Table overview(List<Entry> entries) {
        var table = new Table("SWITCH", "NETWORK", "ADDRESS", "PROTECTION", "LOCATOR", "STATE", "SINCE", "REASON");
        entries.forEach(entry -> table.row(entry.text(KEY), entry.text("network"), entry.text("address"),
            entry.has("tls") ? "TLS" : "", entry.text("locator-in-force"), entry.text("state"), entry.text("since"),
            entry.text("reason")));
        return table;
    }

    /** The controller returns lists in any order. */
    private static List<Object> unordered(Entry entry) {
        return List.of(entry.without("subnet").without("probe-port"), Set.copyOf(entry.list("subnet")),
            Set.copyOf(entry.texts("probe-port")));
    }

    private static Entry find(Map<String, Entry> entries, String name) {
        return Lookup.in(entries, KEY, name, LIST);
    }

    private Map<String, Entry> configured() {
        return session.restconf().config(P4).orElseGet(Entry::empty).index(LIST, KEY);
    }

    private Map<String, Entry> switches() {
        var entries = configured();
        var states = session.restconf().state(P4).orElseGet(Entry::empty).index(LIST, KEY);
        entries.replaceAll((name, entry) -> entry.withAll(states.getOrDefault(name, Entry.empty())));
        return entries;
    }
}
