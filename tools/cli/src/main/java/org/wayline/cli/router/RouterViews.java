/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.router;

import java.util.List;
import org.wayline.api.Units;
import org.wayline.cli.intent.Routes;
import org.wayline.cli.network.NetworkViews;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;

/** Routers, their sessions and their LSPs, for people. */
final class RouterViews {
    private RouterViews() {
    }

    static void overview(Entry pcep, Terminal terminal) {
        terminal.line("Back end: " + (pcep.has("backend") ? pcep.text("backend") : "none is running"));
        pcep.texts("warning").forEach(warning -> terminal.line("warning: " + warning));
        var allowed = new Table("ALLOWED", "NETWORK", "NODE", "COLOR PROFILE", "PROTECTION");
        pcep.list("peer").forEach(peer -> allowed.row(peer.text("address"), peer.text("network"), peer.text("node"),
            peer.has("color-profile") ? peer.text("color-profile") : "auto", Peers.protection(peer)));
        section(terminal, pcep.list("peer"), allowed, "No router is allowed yet; see 'wayline router add --help'.");
        section(terminal, pcep.list("router"), sessions(pcep.list("router")), "No router has connected.");
    }

    static void details(Entry router, Terminal terminal) {
        terminal.table(sessions(List.of(router)));
        router.list("capabilities").forEach(offer -> capabilities(offer, terminal));
        if (router.has("sid-limit")) {
            terminal.line("SID limit in force: " + router.text("sid-limit")
                + (router.has("sid-limit-source") ? " (" + router.text("sid-limit-source") + ")" : ""));
        }
        if (router.has("last-error")) {
            terminal.line("Last error: " + router.text("last-error"));
        }
        section(terminal, router.list("lsp"), reported(router.list("lsp")), "It reports no LSP.");
        section(terminal, router.list("request"), requests(router.list("request")), "It has asked for no path.");
    }

    static Table owned(List<Entry> lsps) {
        var table = new Table("NAME", "FROM", "TO", "TYPE", "DELEGATED", ">BANDWIDTH", "STATE", ">DELAY", ">BOUND",
            "SEGMENTS", "REASON");
        lsps.forEach(lsp -> table.row(lsp.text("name"), lsp.text("source"), lsp.text("destination"),
            lsp.is("segment-routed", "true") ? "SR" : "RSVP-TE", yesOrNo(lsp, "delegated"),
            NetworkViews.bandwidthIfAny(lsp, "bandwidth-kbps"), lsp.text("state"), lsp.format("delay-us", Units::delay),
            lsp.format("max-delay-us", Units::delay), Routes.segments(lsp), lsp.text("reason")));
        return table;
    }

    private static Table sessions(List<Entry> routers) {
        var table = new Table("ROUTER", "NETWORK", "NODE", "STATE", "SINCE", ">LSPS", "REASON");
        routers.forEach(router -> table.row(router.text("address"), router.text("network"), router.text("node"),
            router.text("state"), router.text("since"), router.text("lsp-count"), router.text("reason")));
        return table;
    }

    private static void capabilities(Entry offer, Terminal terminal) {
        var flags = offer.members().stream().filter(leaf -> offer.is(leaf, "true")).toList();
        terminal.line("Capabilities: " + (flags.isEmpty() ? "none" : String.join(", ", flags)));
        if (offer.has("max-sids")) {
            terminal.line("Announced SID depth: " + offer.text("max-sids"));
        }
        if (offer.has("keepalive-s") && offer.has("dead-timer-s")) {
            terminal.line("Timers: keepalive " + offer.text("keepalive-s") + " s, dead after "
                + offer.text("dead-timer-s") + " s");
        }
    }

    private static Table reported(List<Entry> lsps) {
        var table = new Table("LSP", ">ID", "OWNER", "DELEGATED", "STATE", "TO", ">COLOR", ">BANDWIDTH", "LABELS",
            "HOPS");
        lsps.forEach(lsp -> table.row(lsp.text("name"), lsp.text("plsp-id"), lsp.text("owner"),
            yesOrNo(lsp, "delegated"), lsp.text("operational"), lsp.text("destination"), lsp.text("color"),
            NetworkViews.bandwidthIfAny(lsp, "bandwidth-kbps"), String.join(" ", lsp.texts("label")),
            String.join(" ", lsp.texts("hop"))));
        return table;
    }

    private static Table requests(List<Entry> requests) {
        var table = new Table(">REQUEST", "TIME", "FROM", "TO", ">BANDWIDTH", "FOUND", "ANSWER");
        requests.forEach(request -> table.row(request.text("number"), request.text("time"), request.text("source"),
            request.text("destination"), NetworkViews.bandwidthIfAny(request, "bandwidth-kbps"),
            yesOrNo(request, "found"), request.text("answer")));
        return table;
    }

    private static void section(Terminal terminal, List<Entry> entries, Table table, String ifEmpty) {
        terminal.line("");
        if (entries.isEmpty()) {
            terminal.line(ifEmpty);
        } else {
            terminal.table(table);
        }
    }

    private static String yesOrNo(Entry entry, String leaf) {
        return entry.is(leaf, "true") ? "yes" : "no";
    }
}
