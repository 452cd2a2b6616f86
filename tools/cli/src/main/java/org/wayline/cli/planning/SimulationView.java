/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.planning;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wayline.api.Units;
import org.wayline.cli.network.NetworkViews;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;

/** Prints a simulation. */
public final class SimulationView {
    private SimulationView() {
    }

    /** Returns a row for the network as it is, for the change, and for each failure. */
    public static Table impacts(Entry simulation) {
        var table = new Table("CASE", "WORST LINK", ">UTILIZATION", ">OVERLOADED", ">CUT OFF", ">AT FAILED NODES",
            ">BREAK", ">MISS BOUND", ">MOVE");
        cases(simulation).forEach(each -> table.row(each.text("case"), each.text("worst-link"),
            JobViews.utilization(each, "max-utilization"), ifAny(each, "overloaded-link-count"),
            NetworkViews.bandwidthIfAny(each, "lost-demand-kbps"),
            NetworkViews.bandwidthIfAny(each, "lost-at-failed-nodes-kbps"), ifAny(each, "broken-intent-count"),
            ifAny(each, "missed-bound-intent-count"), ifAny(each, "moved-intent-count")));
        return table;
    }

    static void print(Entry job, Terminal terminal) {
        JobViews.print(job, terminal, () -> {
            terminal.table(impacts(job));
            var shown = Integer.toString(job.list("failure").size());
            if (job.has("failure-count") && !job.is("failure-count", shown)) {
                terminal.line("The worst " + shown + " of " + job.text("failure-count")
                    + " failures; 'simulate --top' shows more.");
            }
            var cases = cases(job);
            if (cases.stream().anyMatch(each -> each.has("affected-intent"))) {
                terminal.line("");
                terminal.table(intents(cases));
            }
            var loaded = cases.stream().filter(each -> each.has("link-load")).toList();
            if (!loaded.isEmpty()) {
                terminal.line("");
                terminal.table(loads(loaded));
            }
        });
    }

    private static Table intents(List<Entry> cases) {
        var table = new Table("CASE", "KIND", "INTENT", "EFFECT", "REASON");
        cases.forEach(each -> each.list("affected-intent").forEach(intent -> table.row(each.text("case"),
            intent.text("kind"), intent.text("name"), intent.text("effect"), intent.text("reason"))));
        return table;
    }

    /** Returns the cases side by side, with the fullest links of the last one first. */
    private static Table loads(List<Entry> cases) {
        var table = new Table(Stream.concat(Stream.of("LINK"), cases.stream().flatMap(each ->
            Stream.of(">" + (each.has("kind") ? "FAILED" : each.text("case").toUpperCase(Locale.ROOT)), ">USED")))
            .toArray(String[]::new));
        var byId = cases.stream().map(each -> each.index("link-load", "id")).toList();
        byId.getLast().values().stream().sorted(JobViews.largest("utilization")).map(link -> link.text("id"))
            .forEach(id -> table.row(Stream.concat(Stream.of(id),
                byId.stream().flatMap(links -> load(links.get(id)))).toArray(String[]::new)));
        return table;
    }

    private static Stream<String> load(Entry link) {
        return link.is("enabled", "false") ? Stream.of("down", "")
            : Stream.of(link.format("load-kbps", Units::bandwidth), JobViews.utilization(link, "utilization"));
    }

    private static List<Entry> cases(Entry simulation) {
        return Stream.of(simulation.list("present").stream().map(impact -> impact.with("case", "now")),
            simulation.list("changed").stream().map(impact -> impact.with("case", "changed")),
            simulation.list("failure").stream()
                .map(failure -> failure.with("case", (failure.text("kind") + " " + failure.text("name")).strip())))
            .flatMap(Function.identity()).toList();
    }

    private static String ifAny(Entry impact, String count) {
        return impact.is(count, "0") ? "" : impact.text(count);
    }
}
