/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.command;

import java.util.stream.Collectors;
import org.wayline.api.Units;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import org.wayline.lab.Lab;
import org.wayline.lab.Wiring;
import org.wayline.lab.p4.Fabric;
import org.wayline.lab.router.RouterLab;
import org.wayline.lab.system.LabException;
import org.wayline.lab.system.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows a lab. */
@Command(name = "status", description = "Show a lab's switches and links, or routers. Exits with 1 unless it runs.")
final class StatusCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    NameOption name = new NameOption();

    StatusCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        var others = Site.all().stream().map(Site::name).filter(each -> !each.equals(name.name)).toList();
        if (!others.isEmpty()) {
            terminal.note("Other labs: " + String.join(", ", others));
        }
        RouterLab.find(name.name).ifPresentOrElse(lab -> new RouterLabs(terminal).status(lab), () ->
            Fabric.find(name.name).ifPresentOrElse(new P4Labs(terminal)::status, this::switchLab));
    }

    private void switchLab() {
        var lab = Lab.open(name.name);
        if (!lab.isAlive()) {
            throw new LabException("Open vSwitch has ended in the lab '" + lab.name() + "'; take the lab down");
        }
        switches(lab, terminal);
        links(lab.wiring(), terminal);
        var functions = lab.functions().all();
        if (!functions.isEmpty()) {
            terminal.line("");
            terminal.table(FunctionCommand.table(lab, functions));
        }
    }

    static void links(Wiring wiring, Terminal terminal) {
        var links = new Table("from", "to", "link", "back", "built with rate", "and delay");
        wiring.links().stream().filter(link -> link.source().equals(link.planned().left())).forEach(link -> links.row(
            wiring.switchName(link.source()), wiring.switchName(link.destination()), link.id(),
            link.reverse().id(), link.planned().rateKbps() == 0 ? "" : Units.bandwidth(link.planned().rateKbps()),
            link.planned().delayUs() == 0 ? "" : Units.delay(link.planned().delayUs())));
        terminal.line("");
        terminal.table(links);
    }

    static void switches(Lab lab, Terminal terminal) {
        var table = new Table("switch", "id", "bridge", "hosts");
        lab.switches().forEach(node -> table.row(node.name(), node.id(), node.bridge(),
            lab.hosts().stream().filter(host -> host.port().switchId().equals(node.id()))
                .map(host -> host.name() + " " + host.ipv4()).collect(Collectors.joining(", "))));
        terminal.table(table);
    }
}
