/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.demo;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.wayline.api.Units;
import org.wayline.cli.command.Session;
import org.wayline.cli.intent.ChainCommands;
import org.wayline.cli.intent.Routes;
import org.wayline.cli.intent.Service;
import org.wayline.cli.network.Instances;
import org.wayline.cli.network.IntentSummary;
import org.wayline.cli.network.NetworkViews;
import org.wayline.cli.network.Overrides;
import org.wayline.cli.planning.PlanView;
import org.wayline.cli.planning.Planner;
import org.wayline.cli.planning.SimulationView;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.RestconfException;
import org.wayline.cli.text.Table;

/** The demo's steps. The requests are fixed here, and every result is the controller's. */
final class Tour {
    private static final long BOUND_MICROS = 13_000;
    private static final int FEW_SIDS = 2;
    private static final long FIRST_KBPS = 70_000_000;
    private static final long SECOND_KBPS = 40_000_000;
    private static final int ITERATIONS = 20_000;
    private static final int FEW_FAILURES = 3;
    private static final Entry MADRID_VIENNA = Entry.empty().with("headend", "Madrid").with("endpoint", "Vienna");
    private static final Entry PARIS_BERLIN = Entry.empty().with("source", "Paris").with("destination", "Berlin");
    private static final Entry MILAN_WARSAW = Entry.empty().with("source", "Milan").with("destination", "Warsaw");
    private static final List<Entry> INSTANCES = List.of(instance("fw-1", "firewall", "Frankfurt", 200),
        instance("fw-2", "firewall", "Marseille", 200), instance("nat-1", "nat", "Prague", 100),
        instance("nat-2", "nat", "Zurich", 100));

    private final Session session;
    private final String network;
    private final Entry imported;
    private final Routes routes;

    Tour(Session session, String network) {
        this.session = session;
        this.network = network;
        imported = session.networks().state(network);
        routes = new Routes(imported);
    }

    /** Runs all steps, and returns the controller's answers. */
    Entry run() {
        say("Imported examples/europe.csv as '" + network + "': " + NetworkViews.size(imported) + ".");
        return Entry.empty().with("network", network).with("sr", srPolicy()).with("lsp", lsps()).with("qos", qosPaths())
            .with("chain", chain()).with("no-path", noPath()).with("failure", failure())
            .with("planning", planning());
    }

    private Entry srPolicy() {
        say("\n1. SR policy: Madrid to Vienna within " + Units.delay(BOUND_MICROS));
        // One node segment is shortest-path routing.
        var igp = found(Service.SR.computeRpc(), MADRID_VIENNA.with("max-sids", 1));
        var policy = found(Service.SR.createRpc(),
            MADRID_VIENNA.with("name", "trading").with("max-delay-us", BOUND_MICROS));
        var table = new Table("ROUTING", ">COST", ">WORST DELAY", "SEGMENTS");
        BiConsumer<String, Entry> row = (label, result) ->
            table.row(label, result.text("cost"), result.format("delay-us", Units::delay), Routes.segments(result));
        row.accept("IGP alone", igp);
        row.accept("policy 'trading'", policy);
        show(table);
        say("   The IGP's own path is " + routes.of(shortestPath("Madrid", "Vienna")) + ".");
        return Entry.empty().with("igp", igp).with("trading", policy);
    }

    private Entry lsps() {
        say("\n2. LSPs: Paris to Berlin, twice. The second must go around what the first has reserved");
        var table = new Table("LSP", ">BANDWIDTH", ">COST", ">DELAY", "PATH");
        var answers = Entry.empty();
        for (var lsp : List.of(Map.entry("replication", FIRST_KBPS), Map.entry("video", SECOND_KBPS))) {
            var answer = found(Service.LSP.createRpc(),
                PARIS_BERLIN.with("name", lsp.getKey()).withUint64("bandwidth-kbps", lsp.getValue()));
            table.row(lsp.getKey(), Units.bandwidth(lsp.getValue()), answer.text("cost"),
                answer.format("delay-us", Units::delay), routes.of(answer));
            answers = answers.with(lsp.getKey(), answer);
        }
        show(table);
        return answers;
    }

    private Entry qosPaths() {
        say("\n3. QoS policy 'branch': Milan to Warsaw. Calls get the least delay, bulk transfers the least loss");
        var igp = shortestPath("Milan", "Warsaw");
        var policy = found(Service.QOS.createRpc(), MILAN_WARSAW.with("name", "branch").with("max-paths", 2));
        show(routes.classes(policy).row("IGP alone", "", igp.format("delay-us", Units::delay),
            igp.format("loss-ppm", Units::loss), routes.of(igp)));
        return Entry.empty().with("igp", igp).with("branch", policy);
    }

    private Entry chain() {
        say("\n4. Service chain 'inspected': Madrid to Warsaw, through a firewall and then a NAT");
        var instances = new Instances(session, network);
        instances.addAll(INSTANCES);
        var chain = found(Service.CHAIN.createRpc(), Entry.empty().with("name", "inspected").with("source", "Madrid")
            .with("destination", "Warsaw").with("step", ChainCommands.steps(List.of("firewall", "nat"))));
        show(Instances.table(instances.all()));
        say("   In " + chain.format("delay-us", Units::delay) + ": " + routes.of(chain));
        return chain;
    }

    private Entry noPath() {
        say("\n5. Asking too much: Madrid to Vienna within " + Units.delay(BOUND_MICROS) + ", with " + FEW_SIDS
            + " SIDs");
        var answer = call(Service.SR.computeRpc(),
            MADRID_VIENNA.with("max-delay-us", BOUND_MICROS).with("max-sids", FEW_SIDS));
        say("   " + answer.text("outcome") + ": " + answer.text("reason"));
        return answer;
    }

    private Entry failure() {
        var before = session.networks().state(network);
        var link = routes.hops(before.index(Service.LSP.list(), "name").get("video")).getLast();
        say("\n6. The link between " + link.text("source") + " and " + link.text("destination") + " fails");
        var overrides = new Overrides(session, network);
        var ids = overrides.links(link.text("id"), true);
        var after = overrides.setLinks(ids, Entry.empty().with("enabled", false));
        var moved = IntentSummary.changed(before, after);
        var table = new Table("KIND", "NAME", "STATE", "PATH");
        for (var intent : IntentSummary.allIn(after)) {
            table.row(intent.kind(), intent.name(), intent.status().text("state"),
                moved.contains(intent) ? ("moved: " + routes.of(intent.status())) : "unchanged");
        }
        show(table);

        new Overrides(session, network).reset("link", ids);
        say("   The link is up again.");
        return Entry.empty().with("link", ids).with("moved", moved.stream().map(IntentSummary::status).toList());
    }

    private Entry planning() {
        say("\n7. The whole network: the demands of examples/europe-demands.csv, on top of these reservations");
        var planner = new Planner(session, network);
        // A number of iterations, unlike a time limit, gives the same plan on every machine.
        var plan = planner.run(Planner.Task.OPTIMIZE, Entry.empty().with("max-iterations", ITERATIONS));
        say("   " + PlanView.gain(plan));
        show(PlanView.policies(plan, Integer.MAX_VALUE));
        var failures = planner.run(Planner.Task.SIMULATE, Entry.empty().with("each", List.of("link"))
            .with("change", Entry.empty().with("plan", plan.text("job"))).with("max-failures", FEW_FAILURES));
        say("\n   The plan is not applied. With it as the change, the worst of " + failures.text("failure-count")
            + " link failures would be:");
        show(SimulationView.impacts(failures));
        return Entry.empty().with("plan", plan).with("simulation", failures);
    }

    private static Entry instance(String id, String function, String node, long delayMicros) {
        return Entry.empty().with("id", id).with("function", function).with("node", node).with("delay-us", delayMicros);
    }

    /** An LSP that needs no bandwidth follows a shortest path. */
    private Entry shortestPath(String source, String destination) {
        return found(Service.LSP.computeRpc(),
            Entry.empty().with("source", source).with("destination", destination).withUint64("bandwidth-kbps", 0L));
    }

    private Entry found(String rpc, Entry request) {
        var answer = call(rpc, request);
        if (!answer.is("outcome", "found")) {
            throw new RestconfException(rpc + " found no path in the example: " + answer.text("reason"));
        }
        return answer;
    }

    private Entry call(String rpc, Entry request) {
        return session.restconf().rpc(rpc, request.with("network", network));
    }

    private void show(Table table) {
        table.lines().forEach(line -> say("   " + line));
    }

    private void say(String text) {
        session.narrate(terminal -> {
            terminal.lines(text);
            terminal.flush();
        });
    }
}
