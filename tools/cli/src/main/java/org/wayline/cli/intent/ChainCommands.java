/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayline.api.Units;
import org.wayline.api.request.ChainObjective;
import org.wayline.cli.command.NetworkOption;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import org.wayline.cli.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code chain} commands. */
@Command(description = "Service chains: paths through network functions, in order.",
    footer = "  wayline chain create web -n europe --from Madrid --to Warsaw --through firewall,nat")
public final class ChainCommands extends IntentCommands {
    public ChainCommands(Session session) {
        super(session, Service.CHAIN);
    }

    /** Returns the list {@code step} of a request. */
    public static List<Entry> steps(List<String> functions) {
        return IntStream.range(0, functions.size())
            .mapToObj(index -> Entry.empty().with("index", index).with("function", functions.get(index))).toList();
    }

    @Override
    Verb compute() {
        return new Verb("Compute the best walk through the functions, and change nothing.",
            "wayline chain compute -n europe --from Madrid --to Warsaw --through firewall,nat", need());
    }

    @Override
    Verb create() {
        return new Verb("Compute a walk, book its bandwidth and its instances, and keep it true.",
            "wayline chain create web -n europe --from Madrid --to Warsaw --through firewall,nat --symmetric", need());
    }

    @Command(description = "Show the weights of a chain's cost and the settings of cdsp, or change those named.",
        footer = {"  wayline chain settings -n europe", "  wayline chain settings -n europe --price-weight 2.5"})
    void settings(@Mixin NetworkOption network, @Mixin ChainSettingsOptions settings) {
        settings.apply(session(), network.resolve(session()));
    }

    @Override
    void printPath(Entry result, Routes routes, Terminal terminal) {
        printWalk("Path", result, routes, terminal);
        result.list("return-path").stream().filter(walk -> walk.has("stop"))
            .forEach(walk -> printWalk("Return path", walk, routes, terminal));
    }

    @Override
    String unproven() {
        return "This is not proven optimal: the algorithm does not look for the optimum, or its search was cut short.";
    }

    @Override
    Table overview(List<Entry> intents) {
        var table = new Table("NAME", "FROM", "TO", "THROUGH", "INSTANCES", "SYMMETRIC", ">BANDWIDTH", "STATE",
            ">DELAY", ">BOUND", "REASON");
        intents.forEach(chain -> table.row(chain.text("name"), chain.text("source"), chain.text("destination"),
            joined(chain, "step", "function"), joined(chain, "stop", "instance"),
            chain.is("symmetric", "true") ? "yes" : "", chain.format("bandwidth-kbps", Units::bandwidth),
            chain.text("state"), chain.format("delay-us", Units::delay), chain.format("max-delay-us", Units::delay),
            chain.text("reason")));
        return table;
    }

    private static void printWalk(String title, Entry walk, Routes routes, Terminal terminal) {
        terminal.line(title + ": " + routes.of(walk));
        terminal.line("Cost " + walk.text("cost") + ", delay " + walk.format("delay-us", Units::delay) + ".");
    }

    private static String joined(Entry chain, String list, String leaf) {
        return chain.list(list).stream().map(entry -> entry.text(leaf)).collect(Collectors.joining(","));
    }

    private static List<Options.Group> need() {
        return List.of(new Options.Ends("source", "destination"), new Need());
    }

    static final class Need implements Options.Group {
        @Option(names = "--through", required = true, paramLabel = "FUNCTION", split = ",",
            description = "The functions, in order. One may repeat.")
        private List<String> functions = new ArrayList<>();

        @Option(names = "--objective", paramLabel = "delay|cost",
            description = "What to make least; 'chain settings' weighs the cost. Default: delay.")
        private ChainObjective objective;

        @Option(names = "--max-delay", paramLabel = "DELAY", converter = Quantity.Delay.class,
            description = "A bound on the one-way delay, the instances' included, such as 20ms.")
        private Long maxDelayMicros;

        @Option(names = "--bandwidth", paramLabel = "RATE", converter = Quantity.Bandwidth.class,
            description = "What to reserve for each crossing of a link, such as 100M.")
        private Long bandwidthKbps;

        @Option(names = "--symmetric", description = "Send return traffic through the same instances, in reverse.")
        private boolean symmetric;

        @Override
        public Entry toEntry(Session session) {
            return Entry.empty().with("step", steps(functions.stream().map(String::strip).toList()))
                .with("objective", objective).with("max-delay-us", maxDelayMicros)
                .withUint64("bandwidth-kbps", bandwidthKbps).with("symmetric", symmetric);
        }
    }
}
