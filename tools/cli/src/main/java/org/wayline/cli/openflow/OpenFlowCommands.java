/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.openflow;

import java.util.List;
import org.wayline.api.Units;
import org.wayline.cli.command.Lookup;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.DataPath;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code openflow} commands. */
@Command(description = "OpenFlow switches: their sessions, and how Wayline treats them.",
    footer = "  wayline openflow list")
public final class OpenFlowCommands {
    static final DataPath OPENFLOW = DataPath.of("wayline-openflow:openflow");
    private static final String SWITCHES = "connected-switch";

    private final Session session;

    public OpenFlowCommands(Session session) {
        this.session = session;
    }

    @Command(description = "List the connected switches, and say how discovery fares.",
        footer = "  wayline openflow list")
    void list() {
        var sensing = sensing();
        session.print(sensing, terminal -> {
            if (sensing.has(SWITCHES)) {
                terminal.table(overview(sensing.list(SWITCHES)));
            } else {
                terminal.line("No switch is connected.");
            }
            if (sensing.has("polling-period-ms")) {
                terminal.line("Discovery " + (sensing.is("settled", "true") ? "has settled" : "is under way")
                    + ". Counters are read every " + sensing.text("polling-period-ms") + " ms. Packets dropped: "
                    + sensing.text("dropped-packets") + ".");
            }
            sensing.list("rejected-probes").forEach(probes -> terminal.line("Probes rejected: " + probes.text("forged")
                + " forged, " + probes.text("replayed") + " replayed, " + probes.text("reflected") + " reflected."));
        });
    }

    @Command(description = "Show a switch's session and ports.", footer = "  wayline openflow show openflow:1")
    void show(@Parameters(paramLabel = "SWITCH", description = "Its node id.") String id) {
        var found = Lookup.in(sensing().index(SWITCHES, "id"), "SWITCH", id, "connected switch");
        session.print(found, terminal -> {
            var ports = new Table(">PORT", "NAME", "ROLE");
            found.list("switch-port").forEach(row -> ports.row(row.text("number"), row.text("name"), row.text("role")));
            terminal.table(overview(List.of(found)));
            terminal.line("");
            terminal.table(ports);
        });
    }

    @Command(description = "Show the settings, or change those named. They take effect at once.",
        footer = {"  wayline openflow settings", "  wayline openflow settings --default-forwarding off"})
    void settings(@Mixin OpenFlowSettings settings) {
        settings.apply(session);
    }

    private Entry sensing() {
        return session.restconf().state(OPENFLOW.child("sensing")).orElseGet(Entry::empty);
    }

    private static Table overview(List<Entry> switches) {
        var table = new Table("SWITCH", "ADDRESS", "SINCE", ">ROUND TRIP", ">PORTS", "PRODUCT");
        switches.forEach(row -> table.row(row.text("id"), row.text("address"), row.text("connected-since"),
            row.format("round-trip-us", Units::delay), Integer.toString(row.list("switch-port").size()),
            row.text("product")));
        return table;
    }
}
