/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wayline.api.Units;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;

/** What only a live network has, as tables: measurements, their history, and hosts. */
final class LiveViews {
    private LiveViews() {
    }

    /** Shows what was measured, which an override may hide in the list of links. */
    static Table measurements(List<Entry> links) {
        var table = new Table("LINK", "TO", ">DELAY", ">JITTER", ">LOSS", ">LOAD", ">USED", "LOSS FROM", "STALE");
        for (var link : links) {
            var readings = link.index("reading", "quantity");
            Function<String, Entry> reading = quantity -> readings.getOrDefault(quantity, Entry.empty());
            table.row(link.text("id"), link.text("destination"), reading.apply("delay").format("value", Units::delay),
                reading.apply("jitter").format("value", Units::delay),
                reading.apply("loss").format("value", Units::loss),
                reading.apply("load").format("value", Units::bandwidth),
                link.has("utilization") ? Math.round(100 * Double.parseDouble(link.text("utilization"))) + "%" : "",
                reading.apply("loss").text("method"),
                readings.values().stream().filter(entry -> entry.is("stale", "true"))
                    .map(entry -> entry.text("quantity")).sorted().collect(Collectors.joining(", ")));
        }
        return table;
    }

    static Table history(List<Entry> samples) {
        var table = new Table("TIME", ">DELAY", ">JITTER", ">LOSS", ">LOAD");
        samples.stream().sorted(Comparator.comparing(sample -> Instant.parse(sample.text("time"))))
            .forEach(sample -> table.row(sample.text("time"), sample.format("delay-us", Units::delay),
                sample.format("jitter-us", Units::delay), sample.format("loss-ppm", Units::loss),
                sample.format("load-kbps", Units::bandwidth)));
        return table;
    }

    static Table hosts(List<Entry> hosts) {
        var table = new Table("MAC", "NODE", "PORT", "ADDRESSES");
        hosts.forEach(host -> table.row(host.text("mac"), host.text("node"), host.text("port"),
            host.texts("address").stream().sorted().collect(Collectors.joining(", "))));
        return table;
    }
}
