/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import java.util.List;
import java.util.Set;
import org.wayline.api.request.QosRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code qos} commands. */
@Command(description = "QoS policies: weighted paths for each traffic class.",
    footer = "  wayline qos create gold -n europe --from Milan --to Warsaw")
public final class QosCommands extends IntentCommands {
    private static final String CLASSES = "conversational, streaming, interactive or background";

    public QosCommands(Session session) {
        super(session, Service.QOS);
    }

    @Override
    Verb compute() {
        return new Verb("Compute weighted paths for each class, and change nothing.",
            "wayline qos compute -n europe --from Milan --to Warsaw --class conversational", need());
    }

    @Override
    Verb create() {
        return new Verb("Compute weighted paths for each class, store them, and keep them true.",
            "wayline qos create gold -n europe --from Milan --to Warsaw --max-paths 2", need());
    }

    @Command(description = "List the classes' code points and bounds.", footer = "  wayline qos profiles -n europe")
    void profiles(@Mixin NetworkOption network) {
        new ClassProfiles(session(), network.resolve(session())).list();
    }

    @Command(name = "set-profile", description = "Change a class. What is not named stays as it is.",
        footer = {
            "  wayline qos set-profile conversational -n europe --dscp 46,34 --max-delay 30ms --max-loss 0.1%%",
            "  wayline qos set-profile conversational -n europe --reset"})
    void setProfile(@Parameters(paramLabel = "CLASS", description = "One of " + CLASSES + ".") TrafficClass target,
            @Mixin NetworkOption network, @Mixin Profile profile) {
        new ClassProfiles(session(), network.resolve(session())).set(target, profile.toEntry(), profile.reset);
    }

    @Override
    void printPath(Entry result, Routes routes, Terminal terminal) {
        terminal.table(routes.classes(result));
    }

    @Override
    Table overview(List<Entry> intents) {
        var table = new Table("NAME", "FROM", "TO", "CLASS", "STATE", ">PATHS", "REASON");
        intents.forEach(policy -> table.row(policy.text("name"), policy.text("source"), policy.text("destination"),
            policy.has("class") ? policy.text("class") : "all", policy.text("state"),
            Integer.toString(policy.list("path").size()), policy.text("reason")));
        return table;
    }

    private static List<Options.Group> need() {
        return List.of(new Options.Ends("source", "destination"), new Need());
    }

    static final class Need implements Options.Group {
        @Option(names = "--class", paramLabel = "CLASS", description = "One of " + CLASSES + ". Default: all four.")
        private TrafficClass trafficClass;

        @Option(names = "--max-paths", paramLabel = "N", converter = Bounded.Paths.class,
            description = "The most paths that a class gets. Default: " + QosRequest.DEFAULT_PATHS + ".")
        private Long maxPaths;

        @Override
        public Entry toEntry(Session session) {
            return Entry.empty().with("class", trafficClass)
                .with("max-paths", maxPaths);
        }
    }

    static final class Profile {
        @Option(names = "--dscp", paramLabel = "N", split = ",", converter = Bounded.Dscp.class,
            description = "The class's code points, 0 to 63.")
        private Set<Long> dscp;

        @Option(names = "--max-delay", paramLabel = "DELAY", converter = Quantity.Delay.class,
            description = "A bound on each path's delay, such as 30ms.")
        private Long maxDelayMicros;

        @Option(names = "--max-loss", paramLabel = "LOSS", converter = Quantity.Loss.class,
            description = "A bound on each path's loss, such as 0.1%%.")
        private Long maxLossPpm;

        @Option(names = "--reset", description = "Return what is not named to its default.")
        private boolean reset;

        Entry toEntry() {
            return Entry.empty().with("dscp", dscp).with("max-delay-us", maxDelayMicros)
                .with("max-loss-ppm", maxLossPpm);
        }
    }
}
