/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.command.Networks;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;
import picocli.CommandLine.Option;

/** Shows and changes a network's {@code chain-settings}. */
final class ChainSettingsOptions {
    private static final String CONTAINER = "wayline-chain:chain-settings";
    // RESTCONF leaves out a leaf that has its default.
    private static final Entry DEFAULTS = Entry.empty().with("delay-weight", "1").with("price-weight", "1")
        .with("availability-weight", "0.5").with("reliability-weight", "0.5").with("mean-length", 4)
        .with("threshold", "1.3");
    private static final int FRACTION_DIGITS = 4;
    private static final long MAX_WEIGHT = 1_000_000;
    private static final long MAX_THRESHOLD = 1000;

    @Option(names = "--delay-weight", paramLabel = "X", description = "The weight of a microsecond.")
    private String delayWeight;

    @Option(names = "--price-weight", paramLabel = "X", description = "The weight of one unit of price.")
    private String priceWeight;

    @Option(names = "--availability-weight", paramLabel = "X", description = "The weight of availability.")
    private String availabilityWeight;

    @Option(names = "--reliability-weight", paramLabel = "X", description = "The weight of reliability.")
    private String reliabilityWeight;

    @Option(names = "--mean-length", paramLabel = "N", converter = Bounded.Functions.class,
        description = "The number of functions in a chain for which cdsp makes its default tables.")
    private Long meanLength;

    @Option(names = "--threshold", paramLabel = "X",
        description = "How many times its estimate a default path may cost before cdsp corrects it.")
    private String threshold;

    @Option(names = "--reset", description = "Return what is not named to its default.")
    private boolean reset;

    /** Stores what was named, if anything, and prints all the settings. */
    void apply(Session session, String network) {
        var named = decimal("delay-weight", delayWeight, 0, MAX_WEIGHT)
            .withAll(decimal("price-weight", priceWeight, 0, MAX_WEIGHT))
            .withAll(decimal("availability-weight", availabilityWeight, 0, MAX_WEIGHT))
            .withAll(decimal("reliability-weight", reliabilityWeight, 0, MAX_WEIGHT))
            .withAll(decimal("threshold", threshold, 1, MAX_THRESHOLD)).with("mean-length", meanLength);
        session.networks().require(network);
        var path = Networks.path(network).child(CONTAINER);
        var kept = reset ? Entry.empty() : session.restconf().config(path).orElseGet(Entry::empty);
        var all = DEFAULTS.withAll(kept).withAll(named);
        if (!named.members().isEmpty() && Stream.of("availability-weight", "reliability-weight")
                .allMatch(leaf -> new BigDecimal(all.text(leaf)).signum() == 0)) {
            throw new InvalidInputException("--availability-weight and --reliability-weight cannot both be 0");
        }
        if (reset) {
            session.restconf().delete(path);
        }
        if (!named.members().isEmpty()) {
            session.networks().merge(network, Entry.empty().with(CONTAINER, named));
        }
        var table = new Table("SETTING", ">VALUE");
        all.members().forEach(leaf -> table.row(leaf, all.text(leaf)));
        session.print(all, terminal -> terminal.table(table));
    }

    private static Entry decimal(String leaf, String text, long least, long most) {
        if (text != null && !(text.matches("\\d{1,18}(\\.\\d{1," + FRACTION_DIGITS + "})?")
                && Double.parseDouble(text) >= least && Double.parseDouble(text) <= most)) {
            throw new InvalidInputException("--" + leaf + ": '" + text + "' is not a number from " + least + " to "
                + most + " with at most " + FRACTION_DIGITS + " decimals");
        }
        return Entry.empty().with(leaf, text);
    }
}
