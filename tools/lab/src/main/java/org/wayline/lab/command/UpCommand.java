/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Terminal;
import org.wayline.lab.Attachment;
import org.wayline.lab.Lab;
import org.wayline.lab.Plan;
import org.wayline.lab.system.LabException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Builds a lab. */
@Command(name = "up", description = "Build a lab, and connect it to the controller on WAYLINE_PORT.")
final class UpCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    NameOption lab = new NameOption();
    @Option(names = "--fat-tree", paramLabel = "K", description = "A fat-tree with K pods: 2, 4, 6 or 8.")
    Optional<Integer> arity = Optional.empty();
    @Option(names = "--network", paramLabel = "NAME", description = "An imported network, with its rates and delays.")
    Optional<String> network = Optional.empty();
    @Option(names = "--routers", description = "FRR routers in place of switches: for --network, or else an example.")
    boolean routers;

    @Option(names = "--p4", description = "BMv2 switches that run SRv6: for --fat-tree, --network, or else an example.")
    boolean p4;

    @Option(names = "--rate", paramLabel = "RATE", converter = Quantity.Bandwidth.class,
        description = "The rate of every link, such as 10M; 0 for no limit.")
    Optional<Long> rateKbps = Optional.empty();
    @Option(names = "--delay", paramLabel = "DELAY", converter = Quantity.Delay.class,
        description = "The one-way delay of every link, such as 5ms; 0 for none.")
    Optional<Long> delayUs = Optional.empty();
    @Option(names = "--scale", paramLabel = "N", description = "Divide an imported network's capacities by N.")
    long scale = 1;
    @Option(names = "--hosts", paramLabel = "N",
        description = "Hosts on each edge switch. Default: K/2 in a fat-tree, else 1 on every switch.")
    Optional<Integer> hosts = Optional.empty();
    @Option(names = "--no-controller", description = "Connect to no controller, for flows made by hand.")
    boolean alone;

    UpCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (!routers) {
            switches();
        } else if (p4 || alone || scale != 1
                || Stream.of(arity, rateKbps, delayUs, hosts).anyMatch(Optional::isPresent)) {
            throw new InvalidInputException("--routers goes with --network and --name alone");
        } else {
            new RouterLabs(terminal).up(lab.name, network);
        }
    }

    private void switches() {
        if (arity.isPresent() ? network.isPresent() : network.isEmpty() && !p4) {
            throw new InvalidInputException("give either --fat-tree or --network, or --routers or --p4");
        }
        if (scale < 1 || hosts.orElse(0) < 0) {
            throw new InvalidInputException("--scale must be 1 or more, and --hosts 0 or more");
        }
        var controller = Attachment.fromEnvironment();
        var plan = arity
            .map(pods -> Plan.fatTree(pods, hosts.orElse(pods / 2), rateKbps.orElse(0L), delayUs.orElse(0L)))
            .or(() -> network.map(name -> imported(controller, name)))
            .orElseGet(() -> P4Labs.example(hosts.orElse(1), rateKbps, delayUs));
        if (p4) {
            new P4Labs(terminal).up(lab.name, plan, alone ? Optional.empty() : Optional.of(controller));
            return;
        }
        var built = alone ? Lab.up(lab.name, plan) : Lab.up(lab.name, plan, controller);
        StatusCommand.switches(built, terminal);
        if (!alone) {
            try {
                controller.awaitWhole(built, Duration.ofSeconds(60));
            } catch (LabException e) {
                throw new LabException("the lab is up, but " + e.getMessage(), e);
            }
            terminal.note("The controller shows it all as the network '" + Attachment.NETWORK + "'.");
        }
    }

    private Plan imported(Attachment controller, String name) {
        var state = controller.restconf().state(Attachment.NETWORKS.entry("network", name))
            .orElseThrow(() -> new InvalidInputException("the controller has no network '" + name + "'"));
        var plan = Plan.builder();
        var nodes = state.index("node", "id").keySet();
        nodes.forEach(plan::node);
        // A cable carries both directions, so each link waits for one that runs back to share it.
        var unpaired = new ArrayList<List<String>>();
        for (var link : state.list("link")) {
            var source = link.text("source");
            var destination = link.text("destination");
            if (!link.is("enabled", "false") && !unpaired.remove(List.of(destination, source))) {
                unpaired.add(List.of(source, destination));
                plan.link(source, destination, rateKbps.orElseGet(() -> Math.ceilDiv(number(link, "capacity-kbps"),
                    scale)), delayUs.orElseGet(() -> number(link, "delay-us")));
            }
        }
        nodes.forEach(node -> IntStream.range(0, hosts.orElse(1)).forEach(each -> plan.host(node)));
        return plan.build();
    }

    private static long number(Entry link, String leaf) {
        return link.has(leaf) ? Long.parseLong(link.text(leaf)) : 0;
    }
}
