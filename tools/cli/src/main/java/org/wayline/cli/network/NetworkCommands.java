/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.util.List;
import java.util.function.BiFunction;
import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code network} commands. */
@Command(description = "List, show and delete networks.", footer = "  wayline network links europe")
public final class NetworkCommands {
    static final String DEFAULT_NETWORK = "Default: WAYLINE_NETWORK, or else the controller's only network.";

    private final Session session;

    public NetworkCommands(Session session) {
        this.session = session;
    }

    @Command(description = "List the networks.", footer = "  wayline network list")
    void list() {
        var networks = session.networks().summaries();
        session.print(Entry.empty().with("network", networks),
            terminal -> terminal.table(NetworkViews.networks(networks)));
    }

    @Command(description = "Show a network's size, warnings and intents. With --json, all of it.",
        footer = "  wayline network show europe")
    void show(@Parameters(paramLabel = "NETWORK", arity = "0..1", description = DEFAULT_NETWORK) String network) {
        var name = NetworkOption.resolve(session, network);
        var state = session.networks().state(name);
        session.print(state, terminal -> {
            var config = session.networks().config(name, "name", "description", "link-override", "node-override");
            terminal.line(name + ": " + NetworkViews.size(state));
            if (config.has("description")) {
                terminal.line(config.text("description"));
            }
            if (state.has("origin")) {
                terminal.line("Reported by " + state.text("origin")
                    + (state.has("stale") ? ", and stale: " + state.text("stale") : "") + ".");
            }
            long down = state.list("link").stream().filter(link -> link.is("enabled", "false")).count();
            int overrides = config.list("link-override").size() + config.list("node-override").size();
            terminal.line("Links down: " + down + ". Overrides: " + overrides + ".");
            state.texts("warning").forEach(warning -> terminal.line("warning: " + warning));
            var intents = IntentSummary.allIn(state);
            if (!intents.isEmpty()) {
                terminal.line("");
                terminal.table(IntentSummary.table(intents));
            }
        });
    }

    @Command(description = "List a network's nodes.", footer = "  wayline network nodes europe")
    void nodes(@Parameters(paramLabel = "NETWORK", arity = "0..1", description = DEFAULT_NETWORK) String network) {
        printList(network, "node", NetworkViews::nodes);
    }

    @Command(description = "List a network's links, with the values in force.",
        footer = "  wayline network links europe")
    void links(@Parameters(paramLabel = "NETWORK", arity = "0..1", description = DEFAULT_NETWORK) String network) {
        printList(network, "link", NetworkViews::links);
    }

    @Command(description = "List what is measured on a live network's links.",
        footer = "  wayline network measurements openflow")
    void measurements(
            @Parameters(paramLabel = "NETWORK", arity = "0..1", description = DEFAULT_NETWORK) String network) {
        printList(network, "link", (links, config) -> LiveViews.measurements(links));
    }

    @Command(description = "List the hosts on a live network.", footer = "  wayline network hosts openflow")
    void hosts(@Parameters(paramLabel = "NETWORK", arity = "0..1", description = DEFAULT_NETWORK) String network) {
        printList(network, "host", (hosts, config) -> LiveViews.hosts(hosts));
    }

    @Command(description = "Give a network a description, which show prints.",
        footer = "  wayline network describe europe Backbone")
    void describe(@Parameters(paramLabel = "NETWORK", description = "The network's name.") String name,
            @Parameters(paramLabel = "TEXT", description = "What to say of it.") String text) {
        session.networks().require(name);
        var description = Entry.empty().with("description", text);
        session.networks().merge(name, description);
        session.print(description, terminal -> terminal.line("Described '" + name + "'."));
    }

    @Command(description = "Delete a network.", footer = "  wayline network delete europe --force")
    void delete(@Parameters(paramLabel = "NETWORK", description = "The network's name.") String name,
            @Option(names = "--force", description = "Delete its intents too.") boolean force) {
        session.restconf().rpc("wayline-network:delete-network", Entry.empty().with("name", name).with("force", force));
        session.print(Entry.empty().with("deleted", name), terminal -> terminal.line("Deleted '" + name + "'."));
    }

    private void printList(String network, String list, BiFunction<List<Entry>, Entry, Table> view) {
        var name = NetworkOption.resolve(session, network);
        var entries = session.networks().state(name, "name", list).list(list);
        session.print(Entry.empty().with(list, entries), terminal -> terminal
            .table(view.apply(entries, session.networks().config(name, "name", "node-override", "link-override"))));
    }
}
