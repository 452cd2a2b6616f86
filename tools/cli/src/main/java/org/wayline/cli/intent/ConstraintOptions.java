/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Units;
import org.wayline.cli.command.Bounded;
import org.wayline.cli.command.Notation;
import org.wayline.cli.command.Quantity;
import org.wayline.cli.restconf.Entry;
import org.wayline.formats.RouterNotation;
import picocli.CommandLine.Option;

/** What an SR policy or an LSP must meet besides its delay bound. */
final class ConstraintOptions {
    @Option(names = "--include-any", paramLabel = "MASK", converter = Notation.Affinity.class,
        description = "Each link must have one of these affinity bits, such as 0x12.")
    private Long includeAny;

    @Option(names = "--include-all", paramLabel = "MASK", converter = Notation.Affinity.class,
        description = "Each link must have all of these affinity bits.")
    private Long includeAll;

    @Option(names = "--exclude-any", paramLabel = "MASK", converter = Notation.Affinity.class,
        description = "No link may have any of these affinity bits.")
    private Long excludeAny;

    // Names are not split, since they may hold commas.
    @Option(names = "--exclude-node", paramLabel = "NODE", description = "A node to avoid. Repeat it for more.")
    private Set<String> excludedNodes;

    @Option(names = "--exclude-link", paramLabel = "LINK", description = "A link to avoid. Repeat it for more.")
    private Set<String> excludedLinks;

    @Option(names = "--exclude-srlg", paramLabel = "N", split = ",", converter = Bounded.Unsigned.class,
        description = "Shared-risk link groups to avoid.")
    private Set<Long> excludedSrlgs;

    @Option(names = "--waypoint", paramLabel = "NODE", description = "A node to pass. Repeat it for more, in order.")
    private List<String> waypoints;

    @Option(names = "--max-loss", paramLabel = "LOSS", converter = Quantity.Loss.class,
        description = "A bound on the loss, such as 0.1%%.")
    private Long maxLossPpm;

    @Option(names = "--max-hops", paramLabel = "N", converter = Bounded.Positive.class,
        description = "A bound on the number of links.")
    private Long maxHops;

    @Option(names = "--max-igp-cost", paramLabel = "N", converter = Bounded.Unsigned.class,
        description = "A bound on the sum of the IGP metrics.")
    private Long maxIgpCost;

    @Option(names = "--max-te-cost", paramLabel = "N", converter = Bounded.Unsigned.class,
        description = "A bound on the sum of the TE metrics.")
    private Long maxTeCost;

    /** Returns the constraints of a stored intent under the names of their options, if it has any. */
    static Optional<String> describe(Entry intent) {
        var words = new LinkedHashMap<String, String>();
        Stream.of("include-any", "include-all", "exclude-any")
            .forEach(leaf -> words.put(leaf, intent.format(leaf, RouterNotation::hex)));
        words.put("max-loss", intent.format("max-loss-ppm", Units::loss));
        Stream.of("exclude-node", "exclude-link", "exclude-srlg", "waypoint", "max-hops", "max-igp-cost", "max-te-cost",
            "setup-priority", "hold-priority", "disjoint-group", "disjointness", "standby")
            .forEach(leaf -> words.put(leaf, String.join(", ", intent.texts(leaf))));
        return words.entrySet().stream().filter(item -> !item.getValue().isEmpty())
            .map(item -> item.getKey() + " " + item.getValue()).reduce((left, right) -> left + "; " + right);
    }

    Entry toEntry() {
        if (waypoints != null && Set.copyOf(waypoints).size() < waypoints.size()) {
            throw new InvalidInputException("--waypoint names a node twice: " + String.join(", ", waypoints));
        }
        return Entry.empty().with("include-any", includeAny).with("include-all", includeAll)
            .with("exclude-any", excludeAny).with("exclude-node", excludedNodes).with("exclude-link", excludedLinks)
            .with("exclude-srlg", excludedSrlgs).with("waypoint", waypoints).with("max-loss-ppm", maxLossPpm)
            .with("max-hops", maxHops).with("max-igp-cost", maxIgpCost).with("max-te-cost", maxTeCost);
    }
}
