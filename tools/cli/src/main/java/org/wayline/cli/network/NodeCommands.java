/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.util.List;
import java.util.Set;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Notation;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code node} commands. */
@Command(description = "Override a node's values, or take it down.", footer = "  wayline node down Paris -n europe")
public final class NodeCommands {
    private final Session session;

    public NodeCommands(Session session) {
        this.session = session;
    }

    @Command(description = "Override values. Those not named stay as they are.",
        footer = {
            "  wayline node set Madrid -n europe --max-sids 3",
            "  wayline node set Madrid -n europe --router-id 192.0.2.7 --sid-index 7 --srgb 16000-23999"})
    void set(@Mixin Target target, @Mixin Values values) {
        override(target, values.toEntry());
    }

    @Command(description = "Take all of a node's links down.", footer = "  wayline node down Paris -n europe")
    void down(@Mixin Target target) {
        override(target, Entry.empty().with("enabled", false));
    }

    @Command(description = "Bring a node up.", footer = "  wayline node up Paris -n europe")
    void up(@Mixin Target target) {
        override(target, Entry.empty().with("enabled", true));
    }

    @Command(description = "Remove a node's override.", footer = "  wayline node reset Paris -n europe")
    void reset(@Mixin Target target) {
        var overrides = new Overrides(session, target.network.resolve(session));
        var ids = List.of(target.id);
        overrides.report("node", ids, overrides.reset("node", ids), NetworkViews::nodes);
    }

    private void override(Target target, Entry values) {
        var overrides = new Overrides(session, target.network.resolve(session));
        overrides.report("node", List.of(target.id), overrides.setNode(target.id, values), NetworkViews::nodes);
    }

    static final class Target {
        @Mixin
        private final NetworkOption network = new NetworkOption();

        @Parameters(paramLabel = "NODE", description = "The node's id, as 'network nodes' lists it.")
        private String id;
    }

    static final class Values {
        @Option(names = "--max-sids", paramLabel = "N", converter = Bounded.Sids.class,
            description = "The longest segment list that the node can push.")
        private Long maxSids;

        @Option(names = "--router-id", paramLabel = "ADDRESS", converter = Notation.Ipv4.class,
            description = "Its IPv4 router id.")
        private String routerId;

        @Option(names = "--router-id-v6", paramLabel = "ADDRESS", converter = Notation.Ipv6.class,
            description = "Its IPv6 router id.")
        private String routerIdV6;

        @Option(names = "--sid-index", paramLabel = "N", converter = Bounded.SidIndex.class,
            description = "Its node SID as an index: 3 for the label 16003.")
        private Long sidIndex;

        @Option(names = "--srgb", paramLabel = "FIRST-LAST", split = ",", converter = Notation.Labels.class,
            description = "The ranges of its segment routing global block, in order.")
        private Set<String> srgb;

        Entry toEntry() {
            return Entry.empty().with("max-sids", maxSids).with("router-id", routerId).with("router-id-v6", routerIdV6)
                .with("sid-index", sidIndex).with("srgb", srgb);
        }
    }
}
