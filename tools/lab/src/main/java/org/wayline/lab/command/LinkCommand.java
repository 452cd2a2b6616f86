/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.command;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import org.wayline.lab.Lab;
import org.wayline.lab.Link;
import org.wayline.lab.Wiring;
import org.wayline.lab.p4.Fabric;
import org.wayline.lab.router.RouterLab;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Changes a link of a running lab. */
@Command(name = "link", description = "Change the link between two switches, and show its counters.")
final class LinkCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    NameOption name = new NameOption();
    @Parameters(index = "0", paramLabel = "FROM", description = "A switch; or, without TO, the id of a link.")
    String from = "";
    @Parameters(index = "1", arity = "0..1", paramLabel = "TO", description = "A switch next to it.")
    Optional<String> to = Optional.empty();
    @Option(names = "--delay", paramLabel = "DELAY", converter = Quantity.Delay.class,
        description = "The one-way delay of both directions.")
    Optional<Long> delayUs = Optional.empty();
    @Option(names = "--rate", paramLabel = "RATE", converter = Quantity.Bandwidth.class,
        description = "The rate of both directions; 0 for no limit. The controller is not told.")
    Optional<Long> rateKbps = Optional.empty();
    @Option(names = "--loss", paramLabel = "LOSS", converter = Quantity.Loss.class,
        description = "Random loss from FROM to TO alone, such as 5%%.")
    Optional<Long> lossPpm = Optional.empty();
    @Option(names = "--down", description = "Take the carrier away.")
    boolean down;
    @Option(names = "--up", description = "Bring the carrier back.")
    boolean up;
    @Option(names = "--blackhole", description = "Drop everything, while the ports stay up.")
    boolean blackhole;
    @Option(names = "--restore", description = "Put the link back as it was built, before any other change.")
    boolean restore;

    LinkCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (down && up || blackhole && lossPpm.isPresent()) {
            throw new InvalidInputException("--down excludes --up, and --blackhole excludes --loss");
        }
        if (RouterLab.find(name.name).isPresent()) {
            throw new InvalidInputException("the lab '" + name.name + "' holds routers, which have no links between"
                + " them; change a link of their network with 'wayline link set'");
        }
        var link = Fabric.find(name.name).map(fabric -> find(fabric.wiring(), fabric::link)).orElseGet(() -> {
            var lab = Lab.open(name.name);
            return find(lab.wiring(), lab::link);
        });
        if (restore) {
            link.restore();
        }
        delayUs.ifPresent(link::setDelayUs);
        rateKbps.ifPresent(link::setRateKbps);
        lossPpm.ifPresent(link::setLossPpm);
        if (blackhole) {
            link.blackhole();
        }
        if (down) {
            link.down();
        } else if (up) {
            link.up();
        }
        var table = new Table("link", "back", "frames sent", "received");
        Stream.of(link, link.reverse()).forEach(each -> table.row(each.id(), each.reverse().id(),
            Long.toString(each.sentPackets()), Long.toString(each.receivedPackets())));
        terminal.table(table);
    }

    private Link find(Wiring wiring, BiFunction<String, String, Link> between) {
        return to.map(other -> between.apply(from, other)).orElseGet(() -> wiring.link(from));
    }
}
