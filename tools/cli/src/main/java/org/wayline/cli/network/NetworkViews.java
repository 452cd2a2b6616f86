/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.wayline.api.Units;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import org.wayline.formats.RouterNotation;

/** Networks, nodes and links as tables. */
public final class NetworkViews {
    private NetworkViews() {
    }

    public static String size(Entry summary) {
        return summary.text("node-count") + " nodes, " + summary.text("link-count") + " one-way links, "
            + summary.text("demand-count") + " demands";
    }

    /** Returns a bandwidth, or an empty text for none, so that a table can leave the column out. */
    public static String bandwidthIfAny(Entry entry, String leaf) {
        return entry.format(leaf, kbps -> kbps == 0 ? "" : Units.bandwidth(kbps));
    }

    static Table networks(List<Entry> networks) {
        var table = new Table("NAME", ">NODES", ">LINKS", ">DEMANDS");
        networks.forEach(network -> table.row(network.text("name"), network.text("node-count"),
            network.text("link-count"), network.text("demand-count")));
        return table;
    }

    static Table nodes(List<Entry> nodes, Entry config) {
        var overrides = config.index("node-override", "id");
        var table = new Table("NODE", "STATE", ">LATITUDE", ">LONGITUDE", ">MAX SIDS", "ROUTER ID", "IPV6 ROUTER ID",
            ">SID INDEX", "SRGB", "OVERRIDDEN");
        for (var node : nodes) {
            var override = overrides.getOrDefault(node.text("id"), Entry.empty());
            table.row(node.text("id"), upOrDown(override), node.text("latitude"), node.text("longitude"),
                node.text("max-sids"), node.text("router-id"), node.text("router-id-v6"), node.text("sid-index"),
                String.join(",", node.texts("srgb")), overridden(override));
        }
        return table;
    }

    static Table links(List<Entry> links, Entry config) {
        var overrides = config.index("link-override", "id");
        var table = new Table("LINK", "FROM", "TO", "STATE", ">IGP", ">TE", ">CAPACITY", ">RESERVABLE", ">RESERVED",
            ">DELAY", ">LOSS", ">PRICE", ">AVAILABILITY", ">RELIABILITY", ">AFFINITY", "SRLGS", ">ADJ SID",
            "LOCAL ADDRESS", "REMOTE ADDRESS", "LAN", "OVERRIDDEN");
        var stated = links.stream().flatMap(link -> link.members().stream()).collect(Collectors.toSet());
        for (var link : links) {
            // A usual value shows only beside another link's unusual one.
            BiFunction<String, LongFunction<String>, String> rare =
                (leaf, format) -> stated.contains(leaf) ? OverrideValues.complete(link).format(leaf, format) : "";
            table.row(link.text("id"), link.text("source"), link.text("destination"), upOrDown(link),
                link.text("igp-metric"), link.text("te-metric"), link.format("capacity-kbps", Units::bandwidth),
                rare.apply("reservable-percent", percent -> percent + "%"), bandwidthIfAny(link, "reserved-kbps"),
                link.format("delay-us", Units::delay), link.format("loss-ppm", Units::loss),
                rare.apply("price", Long::toString), rare.apply("availability-ppm", Units::loss),
                rare.apply("reliability-ppm", Units::loss),
                link.format("affinity", bits -> bits == 0 ? "" : RouterNotation.hex(bits)),
                link.texts("srlg").stream().sorted(Comparator.comparingLong(Long::parseLong))
                    .collect(Collectors.joining(",")),
                link.text("adjacency-sid"), link.text("local-address"), link.text("remote-address"), link.text("lan"),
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
