/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.util.List;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Notation;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code instance} commands. */
@Command(description = "Instances of the functions that service chains pass.",
    footer = "  wayline instance add fw-1 -n europe --function firewall --node Frankfurt")
public final class InstanceCommands {
    private final Session session;

    public InstanceCommands(Session session) {
        this.session = session;
    }

    @Command(description = "Add an instance.",
        footer = {
            "  wayline instance add fw-1 -n europe --function firewall --node Frankfurt --delay 200us",
            "  wayline instance add nat-1 -n openflow --function nat --node openflow:2 --port 5"})
    void add(@Mixin Target target,
            @Option(names = "--function", required = true, paramLabel = "NAME",
                description = "What it does, such as firewall.") String function,
            @Option(names = "--node", required = true, paramLabel = "NODE",
                description = "The node that it is attached to.") String node,
            @Mixin Values values,
            @Option(names = "--replace", description = "Replace one of this name that has other values.")
            boolean replace) {
        target.instances(session).add(placed(function, node).withAll(values.toEntry())
            .with("id", InvalidInputException.checkName("the instance's name", target.id)), replace);
    }

    @Command(description = "Change an instance. What is not named stays as it is.",
        footer = "  wayline instance set fw-1 -n europe --delay 350us --unset capacity")
    void set(@Mixin Target target,
            @Option(names = "--function", paramLabel = "NAME", description = "What it does.") String function,
            @Option(names = "--node", paramLabel = "NODE", description = "Where it is attached.") String node,
            @Mixin Values values,
            @Option(names = "--unset", paramLabel = "OPTION", split = ",",
                description = "Remove these values, named as their options without the dashes.") List<String> unset) {
        var named = placed(function, node).withAll(values.toEntry());
        var removed = Stream.ofNullable(unset).flatMap(List::stream).map(Values::leaf).toList();
        if (named.members().isEmpty() && removed.isEmpty()) {
            throw new InvalidInputException("nothing to set; --help lists the values");
        }
        target.instances(session).change(target.id, old -> {
            var kept = old;
            for (var leaf : removed) {
                kept = kept.without(leaf);
            }
            return kept.withAll(named);
        });
    }

    @Command(description = "Take an instance out of use. Its chains move.",
        footer = "  wayline instance down fw-1 -n europe")
    void down(@Mixin Target target) {
        target.instances(session).change(target.id, old -> old.with("enabled", false));
    }

    @Command(description = "Put an instance back in use.", footer = "  wayline instance up fw-1 -n europe")
    void up(@Mixin Target target) {
        target.instances(session).change(target.id, old -> old.without("enabled"));
    }

    @Command(description = "Remove an instance. Its chains move, or drop their packets if no other is left.",
        footer = "  wayline instance remove fw-1 -n europe")
    void remove(@Mixin Target target) {
        target.instances(session).remove(target.id);
    }

    @Command(description = "List the instances, with how many chains each serves, and why one is out of use.",
        footer = "  wayline instance list -n europe")
    void list(@Mixin NetworkOption network) {
        var all = new Instances(session, network.resolve(session)).all();
        session.print(Entry.empty().with("instance", all), terminal -> terminal.table(Instances.table(all)));
    }

    private static Entry placed(String function, String node) {
        return Entry.empty().with("node", node)
            .with("function", function == null ? null : InvalidInputException.checkName("--function", function));
    }

    static final class Target {
        @Mixin
        private final NetworkOption network = new NetworkOption();

        @Parameters(paramLabel = "INSTANCE", description = "Its name.")
        private String id;

        Instances instances(Session session) {
            return new Instances(session, network.resolve(session));
        }
    }

    static final class Values {
        private static final List<String> OPTIONS =
            List.of("capacity", "delay", "port", "return-port", "mac", "address", "service-label", "service-sid");

        @Option(names = "--capacity", paramLabel = "N", converter = Bounded.Unsigned.class,
            description = "How many chains it serves at most.")
        private Long capacity;

        @Option(names = "--delay", paramLabel = "DELAY", converter = Quantity.Delay.class,
            description = "The time that it takes for a packet, such as 200us.")
        private Long delayMicros;

        @Option(names = "--port", paramLabel = "PORT", description = "The port of its switch that leads to it.")
        private String port;

        @Option(names = "--return-port", paramLabel = "PORT",
            description = "The port on which packets come back, if that is another.")
        private String returnPort;

        @Option(names = "--mac", paramLabel = "MAC", converter = Notation.Mac.class,
            description = "Its Ethernet address, if it takes only frames that are addressed to it.")
        private String mac;

        @Option(names = "--address", paramLabel = "ADDRESS", converter = Notation.Address.class,
            description = "An address at which it answers. It counts as failed while it does not.")
        private String address;

        @Option(names = "--service-label", paramLabel = "LABEL", converter = Bounded.Label.class,
            description = "Its SR-MPLS service SID, which MPLS routers need.")
        private Long serviceLabel;

        @Option(names = "--service-sid", paramLabel = "ADDRESS", converter = Notation.Ipv6.class,
            description = "Its SRv6 service SID, which P4 switches need.")
        private String serviceSid;

        static String leaf(String option) {
            if (!OPTIONS.contains(option)) {
                throw new InvalidInputException("--unset: '" + option + "' is none of " + String.join(", ", OPTIONS));
            }
            return "delay".equals(option) ? "delay-us" : option;
        }

        Entry toEntry() {
            return Entry.empty().with("capacity", capacity).with("delay-us", delayMicros).with("port", port)
                .with("return-port", returnPort).with("mac", mac).with("address", address)
                .with("service-label", serviceLabel).with("service-sid", serviceSid);
        }
    }
}
