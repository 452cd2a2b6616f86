/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.planning;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.restconf.Entry;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What a simulation does to the network before anything fails. */
final class ChangeOptions {
    @Option(names = "--drain-link", paramLabel = "LINK",
        description = "A link taken out of service, in both directions. Repeat it for more.")
    private Set<String> links;

    @Option(names = "--drain-node", paramLabel = "NODE", description = "A node taken out of service.")
    private Set<String> nodes;

    @Option(names = "--capacity", paramLabel = "LINK=RATE", converter = Capacity.class,
        description = "Another capacity for a link, in both directions unless its reverse is named too.")
    private List<Entry> capacities;

    @Option(names = "--grow", paramLabel = "FACTOR", converter = Factor.class,
        description = "What every demand is multiplied by, such as 1.3.")
    private String factor;

    @Option(names = "--plan", paramLabel = "JOB", description = "A plan that is taken as applied.")
    private String plan;

    Entry toEntry() {
        var named = new HashSet<String>();
        for (var capacity : capacities == null ? List.<Entry>of() : capacities) {
            if (!named.add(capacity.text("link"))) {
                throw new InvalidInputException("--capacity names '" + capacity.text("link") + "' twice");
            }
        }
        var change = Entry.empty().with("drain-link", links).with("drain-node", nodes).with("capacity", capacities)
            .with("demand-factor", factor).with("plan", plan);
        return change.members().isEmpty() ? change : Entry.empty().with("change", change);
    }

    /** Reads a link's id, which may hold equals signs itself, and a rate. */
    static final class Capacity implements ITypeConverter<Entry> {
        @Override
        public Entry convert(String text) {
            int sign = text.lastIndexOf('=');
            if (sign < 1) {
                throw new TypeConversionException("'" + text + "' is not a link and a rate, such as A-B=400G");
            }
            return Entry.empty().with("link", text.substring(0, sign))
                .withUint64("capacity-kbps", new Quantity.Bandwidth().convert(text.substring(sign + 1)));
        }
    }

    /** Reads a factor within its leaf's range and precision. */
    static final class Factor implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            if (!text.matches("\\d{1,3}(\\.\\d{1,4})?|1000")) {
                throw new TypeConversionException(
                    "'" + text + "' is not a factor from 0 to 1000 with at most four decimals, such as 1.3");
            }
            return new BigDecimal(text).toPlainString();
        }
    }
}
