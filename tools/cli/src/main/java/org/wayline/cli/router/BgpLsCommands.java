/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.router;

import java.util.List;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.command.Notation;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.DataPath;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code bgp-ls} commands. */
@Command(description = "BGP-LS peers, from which Wayline learns networks.",
    footer = "  wayline bgp-ls add 192.0.2.1 -n core --peer-as 64500")
public final class BgpLsCommands {
    private static final DataPath BGP_LS = DataPath.of("wayline-bgp-ls:bgp-ls");

    private final Session session;
    private final Peers peers;

    public BgpLsCommands(Session session) {
        this.session = session;
        peers = new Peers(session, BGP_LS);
    }

    @Command(description = "Connect to a BGP speaker, and learn a network from it.",
        footer = "  wayline bgp-ls add 192.0.2.1 -n core --peer-as 64500 --local-as 64501 --password-file key")
    void add(@Parameters(paramLabel = "ADDRESS", converter = Notation.Address.class,
            description = "The peer's address.") String address, @Mixin Values values, @Mixin PeerOptions options) {
        var added = peers.add(address, values.toEntry(), options);
        session.print(added, terminal -> terminal.line("Added " + added.text("address") + ", for network '"
            + added.text("network") + "'. 'wayline bgp-ls list' shows its session."));
    }

    @Command(description = "Remove a peer.", footer = "  wayline bgp-ls remove 192.0.2.1")
    void remove(@Parameters(paramLabel = "ADDRESS", description = "The peer's address.") String address) {
        peers.remove(address);
    }

    @Command(description = "List the peers and their sessions.", footer = "  wayline bgp-ls list")
    void list() {
        var entries = peers.list(session.restconf().state(BGP_LS).orElseGet(Entry::empty));
        session.print(Entry.empty().with("peer", entries), terminal -> {
            terminal.table(table(entries));
            entries.stream().filter(peer -> peer.has("last-fault")).forEach(peer -> terminal.line("warning: "
                + peer.text("address") + " sent what could not be read (" + peer.text("fault-count")
                + " in all), last: " + peer.text("last-fault")));
        });
    }

    private static Table table(List<Entry> entries) {
        var table = new Table("PEER", ">PORT", "NETWORK", ">AS", ">LOCAL AS", "PROTECTION", "STATE", "SINCE", ">NODES",
            ">LINKS", ">PREFIXES", "REASON");
        entries.forEach(peer -> table.row(peer.text("address"), peer.text("port"), peer.text("network"),
            peer.text("peer-as"), peer.text("local-as"), Peers.protection(peer),
            peer.is("state", "up") && peer.is("synchronized", "false") ? "syncing" : peer.text("state"),
            peer.text("since"), peer.text("node-count"), peer.text("link-count"), peer.text("prefix-count"),
            peer.text("reason")));
        return table;
    }

    static final class Values {
        @Option(names = {"-n", "--network"}, required = true, paramLabel = "NETWORK",
            description = "The name for the network that it announces.")
        private String network;

        @Option(names = "--peer-as", required = true, paramLabel = "AS", converter = Bounded.Positive.class,
            description = "The peer's autonomous system.")
        private Long peerAs;

        @Option(names = "--local-as", paramLabel = "AS", converter = Bounded.Positive.class,
            description = "Wayline's autonomous system. Default: the peer's.")
        private Long localAs;

        @Option(names = "--port", paramLabel = "N", converter = Bounded.Port.class,
            description = "The peer's TCP port. Default: 179.")
        private Long port;

        @Option(names = "--local-address", paramLabel = "ADDRESS", converter = Notation.Address.class,
            description = "The address to connect from. Default: the routing table's choice.")
        private String localAddress;

        @Option(names = "--router-id", paramLabel = "ADDRESS", converter = Notation.Ipv4.class,
            description = "Wayline's BGP identifier. Default: made from the local address.")
        private String routerId;

        @Option(names = "--hold-time", paramLabel = "SECONDS", converter = Bounded.HoldTime.class,
            description = "The hold time to propose. Default: 90.")
        private Long holdTimeSeconds;

        @Option(names = "--settle-time", paramLabel = "SECONDS", converter = Bounded.SettleTime.class,
            description = "Without End-of-RIB, the quiet after which the table counts as whole. Default: 5.")
        private Long settleTimeSeconds;

        @Option(names = "--max-routes", paramLabel = "N", converter = Bounded.Positive.class,
            description = "Disconnect a peer that announces more. Default: 500000.")
        private Long maxRoutes;

        Entry toEntry() {
            return Entry.empty().with("network", InvalidInputException.checkName("--network", network))
                .with("peer-as", peerAs).with("local-as", localAs).with("port", port)
                .with("local-address", localAddress).with("router-id", routerId).with("hold-time-s", holdTimeSeconds)
                .with("settle-time-s", settleTimeSeconds).with("max-routes", maxRoutes);
        }
    }
}
