/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.router;

import org.wayline.api.InvalidInputException;
import org.wayline.api.Names;
import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Networks;
import org.wayline.cli.command.Notation;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.DataPath;
import org.wayline.cli.restconf.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code router} commands. */
@Command(description = "Routers that use Wayline as their PCE, over PCEP.",
    footer = "  wayline router add 192.0.2.7 -n europe")
public final class RouterCommands {
    private static final DataPath PCEP = DataPath.of("wayline-pcep:pcep");
    /** Leaves out the LSPs, of which there may be thousands. */
    private static final String SESSIONS = "router(address;network;node;state;reason;since;lsp-count)";
    private static final String OWNED = "wayline-lsp:router-lsp";

    private final Session session;
    private final Peers peers;

    /** How a router expects the colour of an SR policy. */
    enum ColorProfile { AUTO, STANDARD, CISCO, JUNIPER }

    public RouterCommands(Session session) {
        this.session = session;
        peers = new Peers(session, PCEP);
    }

    @Command(description = "Let a router connect, or all routers in a prefix.",
        footer = {
            "  wayline router add 192.0.2.0/24 -n europe",
            "  wayline router add 192.0.2.7 -n europe --node Madrid --color-profile juniper --password-file key"})
    void add(@Parameters(paramLabel = "ADDRESS", converter = Notation.AddressOrPrefix.class,
                description = "The address that it connects from, or a prefix.") String address,
            @Mixin NetworkOption network,
            @Option(names = "--node", paramLabel = "NODE",
                description = "Its node. Default: the one with its router id.") String node,
            @Option(names = "--color-profile", paramLabel = "PROFILE",
                description = "auto, standard, cisco (also FRR) or juniper. Default: auto.") ColorProfile profile,
            @Mixin PeerOptions options) {
        if (options.hasPassword() && address.contains("/")) {
            throw new InvalidInputException("--password-file needs a single address, and " + address + " is a prefix");
        }
        var name = network.resolve(session);
        checkPlace(name, node);
        var added = peers.add(address,
            Entry.empty().with("network", name).with("node", node).with("color-profile", profile), options);
        session.print(added, terminal -> terminal.line(added.text("address") + " may connect, in network '" + name
            + "'. 'wayline router list' shows the sessions."));
    }

    @Command(description = "Take an entry off the allow-list.", footer = "  wayline router remove 192.0.2.7")
    void remove(@Parameters(paramLabel = "ADDRESS", description = "As 'router list' shows it.") String address) {
        peers.remove(address);
    }

    @Command(description = "List the allow-list and the sessions.", footer = "  wayline router list")
    void list() {
        var state = session.restconf().state(PCEP, "backend", "warning", SESSIONS).orElseGet(Entry::empty);
        var pcep = state.with("peer", peers.list(state)).with("router", state.list("router"));
        session.print(pcep, terminal -> RouterViews.overview(pcep, terminal));
    }

    @Command(description = "Show a router's capabilities, LSPs and last path requests.",
        footer = "  wayline router show 192.0.2.7")
    void show(@Parameters(paramLabel = "ADDRESS", description = "The address that it connects from.") String address) {
        var routers = session.restconf().state(PCEP, SESSIONS).orElseGet(Entry::empty).list("router");
        var router = Peers.find(routers, address)
            .flatMap(known -> session.restconf().state(PCEP.entry("router", known.text("address"))))
            .orElseThrow(() -> new InvalidInputException(
                "no router has connected from " + address + "; 'wayline router list' shows those that have"));
        session.print(router, terminal -> RouterViews.details(router, terminal));
    }

    @Command(description = "List the LSPs and SR policies that a network's routers set up by themselves.",
        footer = "  wayline router lsps -n europe")
    void lsps(@Mixin NetworkOption network) {
        var lsps = session.networks().state(network.resolve(session), "name", OWNED).list(OWNED);
        session.print(Entry.empty().with("router-lsp", lsps), terminal -> terminal.table(RouterViews.owned(lsps)));
    }

    /** A network may be missing for now, since BGP-LS can bring it later. */
    private void checkPlace(String network, String node) {
        var state = session.restconf().state(Networks.path(network), "name", "node(id)");
        var nodes = state.orElseGet(Entry::empty).index("node", "id").keySet();
        if (state.isEmpty()) {
            session.terminal().note("warning: there is no network '" + network + "' yet");
        } else if (node != null && !nodes.isEmpty() && !nodes.contains(node)) {
            throw Names.unknown("--node", node, "node", nodes);
        }
    }
}
