/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.p4;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Units;
import org.wayline.cli.command.Lookup;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.DataPath;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code agent} commands that speak to the controller. {@code ./wayline} itself starts an agent. */
@Command(description = "Run an agent of the distributed algorithm, or read agents' tables.",
    footer = {
        "  ./wayline agent madrid.conf          # run one, in the foreground",
        "  ./wayline agent madrid.conf --check  # only check the file",
        "  wayline agent show madrid"})
public final class AgentCommands {
    private static final DataPath AGENTS = DataPath.of("wayline-agent:agents");
    private static final String LIST = "agent";
    private static final String NAME = "name";
    private static final String DELAY = "delay-us";

    private final Session session;

    public AgentCommands(Session session) {
        this.session = session;
    }

    @Command(description = "Have the controller read an agent's tables.",
        footer = "  wayline agent add madrid '[2001:db8:1::2]:7400' --key-file status.key")
    void add(@Parameters(paramLabel = "NAME", description = "The name of its node.") String name,
            @Parameters(paramLabel = "ADDRESS:PORT", description = "Where it listens.") String address,
            @Option(names = "--key-file", paramLabel = "FILE", required = true,
                description = "A copy of its status-key-file, on the controller's machine.") Path keyFile,
            @Option(names = "--replace", description = "Replace an agent of that name.") boolean replace) {
        if (!address.matches("(\\[[\\p{XDigit}:.]+]|[\\d.]+):\\d{1,5}")) {
            throw new InvalidInputException("'" + address + "' is neither IPV4:PORT nor [IPV6]:PORT");
        }
        var entry = Entry.empty().with(NAME, InvalidInputException.checkName("NAME", name)).with("address", address)
            .with("key-file", keyFile.toAbsolutePath().toString());
        if (!replace && !configured().getOrDefault(name, entry).equals(entry)) {
            throw new InvalidInputException("there is an agent '" + name + "' with other values; see --replace");
        }
        session.restconf().put(AGENTS.entry(LIST, name), entry);
        session.print(entry, terminal -> terminal.line("Added " + name + ". 'wayline agent list' shows its state."));
    }

    @Command(description = "Stop reading an agent's tables. It keeps running.",
        footer = "  wayline agent remove madrid")
    void remove(@Parameters(paramLabel = "NAME", description = "The agent.") String name) {
        configuration(name);
        session.restconf().delete(AGENTS.entry(LIST, name));
        session.print(Entry.empty().with("removed", name), terminal -> terminal.line("Removed " + name + "."));
    }

    @Command(description = "List the agents.", footer = "  wayline agent list")
    void list() {
        var states = session.restconf().state(AGENTS, "agent(name;state;reason;last-heard)").orElseGet(Entry::empty)
            .index(LIST, NAME);
        var agents = configured().values().stream()
            .map(agent -> agent.withAll(states.getOrDefault(agent.text(NAME), Entry.empty()))).toList();
        session.print(Entry.empty().with(LIST, agents), terminal -> terminal.table(overview(agents)));
    }

    @Command(description = "Show an agent's neighbours, delay table and policies.",
        footer = "  wayline agent show madrid")
    void show(@Parameters(paramLabel = "NAME", description = "The agent.") String name) {
        var agent = configuration(name)
            .withAll(session.restconf().state(AGENTS.entry(LIST, name)).orElseGet(Entry::empty));
        session.print(agent, terminal -> {
            terminal.table(overview(List.of(agent)));
            agent.list("tables").forEach(tables -> details(tables, terminal));
        });
    }

    private static Table overview(List<Entry> agents) {
        var table = new Table("AGENT", "ADDRESS", "STATE", "LAST HEARD", "REASON");
        agents.forEach(agent -> table.row(agent.text(NAME), agent.text("address"), agent.text("state"),
            agent.text("last-heard"), agent.text("reason")));
        return table;
    }

    private static void details(Entry tables, Terminal terminal) {
        terminal.line("Locator: " + tables.text("locator"));
        terminal.line("Switch: " + tables.text("switch-state"));
        terminal.line("Rejected datagrams: " + tables.text("rejected-datagrams"));
        var neighbours = new Table("NEIGHBOUR", "ADDRESS", "STATE", ">DELAY");
        tables.list("neighbour").forEach(row -> neighbours.row(row.text(NAME), row.text("address"),
            row.is("up", "true") ? "up" : "down", row.format(DELAY, Units::delay)));
        var destinations = new Table("DESTINATION", "BAND", ">DELAY", "WAYPOINTS", ">PENALTY", "DAMPING");
        tables.list("destination").forEach(row -> destinations.row(row.text(NAME),
            row.format("band", AgentCommands::band), row.format(DELAY, Units::delay), waypoints(row),
            row.text("penalty"), row.is("suppressed", "true") ? "suppressed" : ""));
        var policies = new Table("POLICY", "TO", ">TARGET", ">DELAY", "WAYPOINTS", "RESULT", "INSTALLED");
        tables.list("policy").forEach(row -> policies.row(row.text(NAME), row.text("endpoint"),
            row.format("target-us", Units::delay), row.format(DELAY, Units::delay), waypoints(row), row.text("result"),
            row.is("installed", "true") ? "yes" : "no"));
        Stream.of(neighbours, destinations, policies).filter(table -> table.lines().size() > 1).forEach(table -> {
            terminal.line("");
            terminal.table(table);
        });
    }

    private static String band(long band) {
        return "< " + Units.delay(Math.round(Math.pow(10, 3.0 + band)));
    }

    private static String waypoints(Entry plan) {
        return String.join(" > ", plan.texts("waypoint"));
    }

    private Entry configuration(String name) {
        return Lookup.in(configured(), "NAME", name, LIST);
    }

    private Map<String, Entry> configured() {
        return session.restconf().config(AGENTS).orElseGet(Entry::empty).index(LIST, NAME);
    }
}
