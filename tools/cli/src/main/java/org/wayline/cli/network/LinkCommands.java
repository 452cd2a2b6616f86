/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.network;

import java.util.List;
import java.util.Set;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.command.Lookup;
import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Notation;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code link} commands. */
@Command(description = "Override a link's values, or take it down.",
    footer = "  wayline link down Paris-Zurich -n europe --both")
public final class LinkCommands {
    private final Session session;

    public LinkCommands(Session session) {
        this.session = session;
    }

    @Command(description = "Override values. Those not named stay as they are.",
        footer = {
            "  wayline link set Paris-Zurich -n europe --both --delay 20ms --capacity 1.5G --loss 0.1%%",
            "  wayline link set Paris-Zurich -n europe --both --reservable-percent 80",
            "  wayline link set Paris-Zurich -n europe --both --price 1200 --availability 99.95%%",
            "  wayline link set Paris-Zurich -n europe --affinity 0x12 --srlg 100,200 --adjacency-sid 24001"})
    void set(@Mixin Target target, @Mixin Values values, @Mixin RouterValues routerValues) {
        if (target.both && routerValues.adjacencySid != null) {
            throw new InvalidInputException("each direction has its own --adjacency-sid; set it without --both");
        }
        override(target, values.toEntry().withAll(routerValues.toEntry()));
    }

    @Command(description = "Take a link down. The intents that it breaks move.",
        footer = "  wayline link down Paris-Zurich -n europe --both")
    void down(@Mixin Target target) {
        override(target, Entry.empty().with("enabled", false));
    }

    @Command(description = "Bring a link up.", footer = "  wayline link up Paris-Zurich -n europe --both")
    void up(@Mixin Target target) {
        override(target, Entry.empty().with("enabled", true));
    }

    @Command(description = "Remove a link's override.", footer = "  wayline link reset Paris-Zurich -n europe --both")
    void reset(@Mixin Target target) {
        var overrides = new Overrides(session, target.network.resolve(session));
        var ids = target.both ? overrides.links(target.id, true) : List.of(target.id);
        overrides.report("link", ids, overrides.reset("link", ids), NetworkViews::links);
    }

    @Command(description = "List a live link's recent measurements.",
        footer = "  wayline link history openflow:1:2 -n openflow")
    void history(@Parameters(paramLabel = "LINK", description = "One direction's id.") String id,
            @Mixin NetworkOption network) {
        var state = session.networks().state(network.resolve(session), "name", "link", "link-history");
        Lookup.in(state.index("link", "id"), "link", id, "link");
        var samples = state.index("link-history", "id").getOrDefault(id, Entry.empty()).list("sample");
        session.print(Entry.empty().with("sample", samples), terminal -> terminal.table(LiveViews.history(samples)));
    }

    private void override(Target target, Entry values) {
        var overrides = new Overrides(session, target.network.resolve(session));
        var ids = overrides.links(target.id, target.both);
        overrides.report("link", ids, overrides.setLinks(ids, values), NetworkViews::links);
    }

    static final class Target {
        @Mixin
        private final NetworkOption network = new NetworkOption();

        @Parameters(paramLabel = "LINK", description = "One direction's id, as 'network links' lists it.")
        private String id;

        @Option(names = "--both", description = "Act on the reverse direction too.")
        private boolean both;
    }

    static final class Values {
        @Option(names = "--capacity", paramLabel = "RATE", converter = Quantity.Bandwidth.class,
            description = "Such as 100M or 1.5G.")
        private Long capacityKbps;

        @Option(names = "--reservable-percent", paramLabel = "N", converter = Bounded.ReservablePercent.class,
            description = "How much of the capacity may be booked. Over 100 oversubscribes it.")
        private Long reservablePercent;

        @Option(names = "--delay", paramLabel = "DELAY", converter = Quantity.Delay.class,
            description = "One way, such as 850us or 20ms.")
        private Long delayMicros;

        @Option(names = "--loss", paramLabel = "LOSS", converter = Quantity.Loss.class,
            description = "Such as 0.1%% or 50ppm.")
        private Long lossPpm;

        @Option(names = "--igp-metric", paramLabel = "N", converter = Bounded.IgpMetric.class,
            description = "Its weight in shortest-path routing.")
        private Long igpMetric;

        @Option(names = "--te-metric", paramLabel = "N", converter = Bounded.Unsigned.class,
            description = "Its traffic-engineering weight.")
        private Long teMetric;

        @Option(names = "--price", paramLabel = "N", converter = Bounded.Unsigned.class,
            description = "In your own unit. The cost of a service chain weighs it, and the next two.")
        private Long price;

        @Option(names = "--availability", paramLabel = "SHARE", converter = Quantity.Share.class,
            description = "The share of time that it is in service, such as 99.95%%.")
        private Long availabilityPpm;

        @Option(names = "--reliability", paramLabel = "SHARE", converter = Quantity.Share.class,
            description = "The chance that it works without a fault, such as 99.9%%.")
        private Long reliabilityPpm;

        Entry toEntry() {
            return Entry.empty().withUint64("capacity-kbps", capacityKbps).with("delay-us", delayMicros)
                .with("loss-ppm", lossPpm).with("igp-metric", igpMetric).with("te-metric", teMetric)
                .with("reservable-percent", reservablePercent).with("price", price)
                .with("availability-ppm", availabilityPpm).with("reliability-ppm", reliabilityPpm);
        }
    }

    static final class RouterValues {
        @Option(names = "--affinity", paramLabel = "MASK", converter = Notation.Affinity.class,
            description = "Its administrative groups, such as 0x12 or 18.")
        private Long affinity;

        @Option(names = "--srlg", paramLabel = "N", split = ",", converter = Bounded.Unsigned.class,
            description = "All the shared-risk link groups that it is in.")
        private Set<Long> srlgs;

        @Option(names = "--adjacency-sid", paramLabel = "LABEL", converter = Bounded.Label.class,
            description = "The label of its adjacency SID.")
        private Long adjacencySid;

        @Option(names = "--local-address", paramLabel = "ADDRESS", converter = Notation.Address.class,
            description = "The interface that sends. With --both, the reverse receives there.")
        private String localAddress;

        @Option(names = "--remote-address", paramLabel = "ADDRESS", converter = Notation.Address.class,
            description = "The interface that receives.")
        private String remoteAddress;

        @Option(names = "--lan", paramLabel = "NAME", description = "The broadcast network that it crosses.")
        private String lan;

        Entry toEntry() {
            return Entry.empty().with("affinity", affinity).with("srlg", srlgs).with("adjacency-sid", adjacencySid)
                .with("local-address", localAddress).with("remote-address", remoteAddress).with("lan", lan);
        }
    }
}
