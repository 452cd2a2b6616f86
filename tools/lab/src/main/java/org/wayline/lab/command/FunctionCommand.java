/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import org.wayline.lab.Appliance;
import org.wayline.lab.Attachment;
import org.wayline.lab.Lab;
import org.wayline.lab.p4.Fabric;
import org.wayline.lab.router.RouterLab;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Adds, changes and removes the network functions of a running lab. */
@Command(name = "function", description = "Add, change or remove a network function, and show its counters.",
    footer = {"", "  wayline lab function fw1 --at agg1 --as firewall --block udp/53",
        "  wayline lab function fw1 --hang", "  wayline lab function fw1 --remove"})
final class FunctionCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    NameOption name = new NameOption();

    @Parameters(paramLabel = "INSTANCE", description = "Its name, such as fw1.")
    String instance = "";

    @Option(names = "--at", paramLabel = "SWITCH", description = "Add it, on a new port of this switch.")
    Optional<String> at = Optional.empty();

    @Option(names = "--as", paramLabel = "FUNCTION",
        description = "With --at: the function to register it as. Default: its name without the last digits.")
    Optional<String> function = Optional.empty();

    @Option(names = "--routed", description = "With --at: make it a router, which takes only frames sent to it.")
    boolean routed;

    @Option(names = "--block", paramLabel = "PORT", split = ",",
        description = "Drop what goes to these ports alone, such as udp/53,tcp/23; 'none' for no port.")
    List<String> blocked = new ArrayList<>();

    @Option(names = "--hang", description = "Pass and answer nothing, while the port stays up.")
    boolean hang;

    @Option(names = "--down", description = "Take the carrier away.")
    boolean down;

    @Option(names = "--up", description = "End a hang, and bring the carrier back.")
    boolean up;

    @Option(names = "--remove", description = "Remove it and its port.")
    boolean remove;

    FunctionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (Stream.of(at.isPresent(), hang, down, up, remove).filter(Boolean::booleanValue).count() > 1) {
            throw new InvalidInputException("--at, --hang, --down, --up and --remove exclude each other");
        }
        if (at.isEmpty() && (routed || function.isPresent())) {
            throw new InvalidInputException("--as and --routed need --at");
        }
        var lab = open(name);
        var ports = List.of("none").equals(blocked) ? List.<String>of() : blocked;
        if (at.isPresent()) {
            explain(lab.functions().add(instance, lab.node(at.orElseThrow()), routed, ports));
        } else if (remove) {
            lab.functions().remove(instance);
            terminal.line("The function '" + instance + "' is gone. If it is registered, it stays so.");
        } else {
            var appliance = lab.functions().get(instance);
            if (!blocked.isEmpty()) {
                appliance.block(ports);
            }
            if (hang) {
                appliance.hang();
            } else if (down) {
                appliance.down();
            } else if (up) {
                appliance.up();
            }
            terminal.table(table(lab, List.of(appliance)));
        }
    }

    static Lab open(NameOption name) {
        if (RouterLab.find(name.name).isPresent() || Fabric.find(name.name).isPresent()) {
            throw new InvalidInputException("functions need Open vSwitch, which the lab '" + name.name + "' lacks");
        }
        return Lab.open(name.name);
    }

    static Table table(Lab lab, List<Appliance> appliances) {
        var table = new Table("function", "switch", "port", "address", "routes as", "packets passed", "blocked");
        appliances.forEach(each -> table.row(each.name(), lab.wiring().switchName(each.port()), each.port().id(),
            each.address(), each.isRouted() ? each.mac() : "", Long.toString(each.passed()),
            Long.toString(each.blocked())));
        return table;
    }

    private void explain(Appliance added) {
        var kind = function.orElseGet(() -> instance.replaceFirst("(?<=.)[-_]?\\d+$", ""));
        terminal.line("The function '" + instance + "' runs on the port " + added.port().id() + ". To register it:");
        terminal.line("  ./wayline instance add " + instance + " -n " + Attachment.NETWORK + " --function '"
            + kind.replace("'", "'\\''") + "' --node " + added.port().switchId() + " --port " + added.port().id()
            + " --address " + added.address() + (routed ? " --mac " + added.mac() : ""));
    }
}
