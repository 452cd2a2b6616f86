/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.util.List;
import org.wayline.api.Units;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;

/** Networks, nodes and links as tables. */
public final class NetworkViews {
    private NetworkViews() {
    }

    public static String size(Entry summary) {
        return summary.text("node-count") + " nodes, " + summary.text("link-count") + " one-way links, "
            + summary.text("demand-count") + " demands";
    }

    static Table networks(List<Entry> networks) {
        var table = new Table("NAME", ">NODES", ">LINKS", ">DEMANDS");
        networks.forEach(network -> table.row(network.text("name"), network.text("node-count"),
            network.text("link-count"), network.text("demand-count")));
        return table;
    }

    static Table nodes(List<Entry> nodes, Entry config) {
        var overrides = config.index("node-override", "id");
        var table = new Table("NODE", "STATE", ">LATITUDE", ">LONGITUDE", ">MAX SIDS", "OVERRIDDEN");
        for (var node : nodes) {
            var override = overrides.getOrDefault(node.text("id"), Entry.empty());
            table.row(node.text("id"), upOrDown(override), node.text("latitude"), node.text("longitude"),
                node.text("max-sids"), overridden(override));
        }
        return table;
    }

    static Table links(List<Entry> links, Entry config) {
        var overrides = config.index("link-override", "id");
        var table = new Table("LINK", "FROM", "TO", "STATE", ">IGP", ">TE", ">CAPACITY", ">RESERVED", ">DELAY", ">LOSS",
            "OVERRIDDEN");
        for (var link : links) {
            table.row(link.text("id"), link.text("source"), link.text("destination"), upOrDown(link),
                link.text("igp-metric"), link.text("te-metric"), link.format("capacity-kbps", Units::bandwidth),
                link.format("reserved-kbps", kbps -> kbps == 0 ? "" : Units.bandwidth(kbps)),
                link.format("delay-us", Units::delay), link.format("loss-ppm", Units::loss),
                overridden(overrides.getOrDefault(link.text("id"), Entry.empty())));
        }
        return table;
    }

    private static String upOrDown(Entry values) {
        return values.is("enabled", "false") ? "down" : "up";
    }

    private static String overridden(Entry override) {
        return String.join(", ", override.without("id").members());
    }
}
