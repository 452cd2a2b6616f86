/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Names;
import org.wayline.api.Units;
import org.wayline.cli.command.Networks;
import org.wayline.cli.command.Polling;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.DataPath;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;

/** Reads and changes a network's demands, and waits until the controller has acted. */
final class Demands {
    static final String LISTED = "listed-demand";

    private static final String LIST = "wayline-planning:demand";
    private static final List<String> VALUES = List.of("source", "destination", "bandwidth-kbps");
    private static final int PAGE = 10_000;

    private final Session session;
    private final String network;
    private final Planner planner;

    Demands(Session session, String network) {
        this.session = session;
        this.network = network;
        planner = new Planner(session, network);
    }

    /** Returns the output of {@code list-demands}, with as many pages joined as it takes. */
    static Entry largest(Planner planner, Entry request, long most) {
        var listed = new ArrayList<Entry>();
        while (true) {
            var page = planner.call("list-demands",
                request.with("offset", listed.size()).with("limit", Math.min(PAGE, most - listed.size())));
            var demands = page.list(LISTED);
            demands.forEach(demand -> listed.add(demand.with("index", listed.size())));
            if (demands.size() < PAGE || listed.size() >= most) {
                return page.with(LISTED, listed);
            }
        }
    }

    static Table table(List<Entry> demands) {
        var table = new Table("DEMAND", "FROM", "TO", ">RATE", "CARRIED BY");
        demands.forEach(demand -> table.row(demand.text("id"), demand.text("source"), demand.text("destination"),
            demand.format("bandwidth-kbps", Units::bandwidth), demand.text("carried-by")));
        return table;
    }

    void set(String id, Entry values) {
        var nodes = session.networks().state(network, "name", "node(id)").index("node", "id").keySet();
        for (var end : List.of(Map.entry("--from", "source"), Map.entry("--to", "destination"))) {
            if (values.has(end.getValue()) && !nodes.contains(values.text(end.getValue()))) {
                throw Names.unknown(end.getKey(), values.text(end.getValue()), "node", nodes);
            }
        }
        var old = session.restconf().config(path(id));
        var entry = old.orElseGet(Entry::empty).withAll(values).with("id", id);
        var whole = VALUES.stream().allMatch(entry::has) ? entry : inForce().base(id, old.isPresent()).withAll(entry);
        if (whole.has("source") && whole.is("destination", whole.text("source"))) {
            throw new InvalidInputException("the demand would begin and end at '" + whole.text("source") + "'");
        }
        session.restconf().put(path(id), entry);
        report(id, Polling.briefly(this::inForce, all -> all.find(id).map(demand -> VALUES.stream().filter(entry::has)
            .allMatch(leaf -> demand.is(leaf, entry.text(leaf)))).orElse(entry.is("bandwidth-kbps", "0"))),
            Entry.empty(), "The demand '" + id + "' is not in force.");
    }

    void remove(String id) {
        var before = inForce();
        if (!session.restconf().delete(path(id))) {
            throw before.find(id).isEmpty() ? before.unknown(id)
                : new InvalidInputException("the demand '" + id + "' is as it was imported; to take it out: "
                    + planner.command("demand", "set", id, "--bandwidth", "0"));
        }
        report(id, Polling.briefly(this::inForce, all -> !all.equals(before)),
            Entry.empty().with("deleted", id), "Removed the demand '" + id + "'.");
    }

    private void report(String id, InForce all, Entry result, String ifAbsent) {
        var demand = all.find(id).map(found -> found.without("index")).stream().toList();
        var answer = result.with("demand", demand)
            .with("warning", all.output().texts("warning").stream().filter(text -> text.contains(id)).toList());
        session.print(answer, terminal -> {
            JobViews.warnings(answer, terminal);
            if (demand.isEmpty()) {
                terminal.line(ifAbsent);
            } else {
                terminal.table(table(demand));
            }
        });
    }

    private DataPath path(String id) {
        return Networks.path(network).entry(LIST, id);
    }

    private InForce inForce() {
        return new InForce(largest(planner, Entry.empty(), Long.MAX_VALUE));
    }

    private record InForce(Entry output) {
        Optional<Entry> find(String id) {
            return output.list(LISTED).stream().filter(demand -> demand.is("id", id)).findFirst();
        }

        /** Returns what a partial entry lies over. A demand that was taken out is configured, but not listed. */
        Entry base(String id, boolean configured) {
            return find(id).or(() -> configured ? Optional.of(Entry.empty()) : Optional.empty()).orElseThrow(() ->
                new InvalidInputException("a new demand needs --from, --to and --bandwidth; "
                    + unknown(id).getMessage()));
        }

        InvalidInputException unknown(String id) {
            return Names.unknown("demand", id, "demand", output.index(LISTED, "id").keySet());
        }
    }
}
