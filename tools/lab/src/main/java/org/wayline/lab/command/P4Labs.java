/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.command;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import org.wayline.lab.Attachment;
import org.wayline.lab.Plan;
import org.wayline.lab.p4.Fabric;
import org.wayline.lab.p4.Registration;
import org.wayline.lab.system.LabException;

/** What {@code up} and {@code status} do for a lab of P4 switches. */
final class P4Labs {
    private static final long EXAMPLE_KBPS = 10_000;
    private static final String NEXT_STEPS = """
        Keep the traffic from h1 to h2 within 20 ms, and watch it leave a link that turns slow:
          ./wayline sr create fast --network %2$s --from west --to east --objective delay --max-delay 20ms \\
            --match-destination fd00:2::/64
          ./wayline lab exec%1$s h1 ping -c 3 fd00:2::2
          ./wayline lab link%1$s north east --delay 40ms
          ./wayline lab exec%1$s h1 ping -c 8 fd00:2::2
          ./wayline sr show fast --network %2$s
        """;

    private final Terminal terminal;

    P4Labs(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns two ways from west to east, of which the northern is the faster, and a link between them. */
    static Plan example(int hosts, Optional<Long> rateKbps, Optional<Long> delayUs) {
        long rate = rateKbps.orElse(EXAMPLE_KBPS);
        var plan = Plan.builder().node("west").node("east")
            .link("west", "north", rate, delayUs.orElse(2000L)).link("north", "east", rate, delayUs.orElse(2000L))
            .link("west", "south", rate, delayUs.orElse(6000L)).link("south", "east", rate, delayUs.orElse(6000L))
            .link("north", "south", rate, delayUs.orElse(10_000L));
        IntStream.range(0, hosts).forEach(each -> List.of("west", "east", "north", "south").forEach(plan::host));
        return plan.build();
    }

    void up(String name, Plan plan, Optional<Attachment> controller) {
        if (controller.isEmpty()) {
            status(Fabric.up(name, plan));
            return;
        }
        var network = "lab".equals(name) ? "p4" : "p4-" + name;
        var registration = new Registration(controller.orElseThrow(), network);
        var fabric = registration.up(name, plan);
        try {
            registration.awaitWhole(fabric, Duration.ofSeconds(60));
        } catch (LabException e) {
            throw new LabException("the lab is up, but " + e.getMessage(), e);
        }
        status(fabric);
        terminal.note("The controller shows it all as the network '" + network + "'.");
        var option = "lab".equals(name) ? "" : " --name " + name;
        if (plan.equals(example(1, Optional.empty(), Optional.empty()))) {
            NEXT_STEPS.lines().forEach(line -> terminal.note(line.formatted(option, network)));
        } else if (plan.hosts().size() > 1) {
            terminal.note("Try: ./wayline lab exec" + option + " h1 ping -c 3 " + fabric.host("h2").ipv6());
        }
    }

    void status(Fabric fabric) {
        var table = new Table("switch", "P4Runtime", "locator", "hosts");
        fabric.switches().forEach(node -> table.row(node.name(), node.address(), node.locator(), node.hosts().stream()
            .map(host -> host.name() + " " + host.ipv6()).collect(Collectors.joining(", "))));
        terminal.table(table);
        StatusCommand.links(fabric.wiring(), terminal);
        fabric.switches().stream().filter(node -> !node.isRunning()).findFirst().ifPresent(node -> {
            throw new LabException("the switch '" + node + "' has ended; start it with 'wayline lab restart'");
        });
    }
}
