/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Names;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.network.Prefix;
import org.wayline.cli.intent.Service;
import org.wayline.cli.restconf.Entry;

/** What the controller demands of intents beyond each leaf's type, as far as a compute does not check it. */
final class Rules {
    private static final int GROUP_SIZE = 2;

    private Rules() {
    }

    /** Refuses an intent whose leaves do not go together. */
    static void check(Intent intent) {
        var missing = Schema.mandatory(intent.service()).stream().filter(leaf -> !intent.has(leaf)).toList();
        refuseIf(!missing.isEmpty(), String.join(", ", missing) + (missing.size() == 1 ? " is" : " are") + " missing");
        refuseIf(Set.copyOf(intent.all("waypoint")).size() < intent.all("waypoint").size(),
            "waypoint: a node stands twice");
        refuseIf(intent.has(Intent.DISJOINTNESS) && !intent.has(Intent.GROUP),
            "disjointness: it needs a disjoint-group; for a second path, see standby");
        refuseIf(intent.has("standby") && intent.has(Intent.GROUP), "standby: it cannot go with a disjoint-group");
        refuseIf(intent.has(Intent.PREFERRED) && (intent.has("standby") || intent.has(Intent.GROUP)),
            "preferred: a given list cannot have a standby or a disjoint-group");
        refuseIf(intent.service() == Service.QOS && intent.has("match/dscp"),
            "match/dscp: a QoS policy takes its code points from the class profiles");
        requireNonNull(match(intent));
    }

    /** Notes the groups that would be too large or at odds, were these all the intents. */
    static void checkGroups(List<Intent> intents, Faults faults) {
        intents.stream().filter(intent -> intent.has(Intent.GROUP))
            .collect(Collectors.groupingBy(intent -> intent.all(Intent.GROUP).getFirst())).forEach((group, members) -> {
                var last = members.stream().max(Comparator.comparingInt(Intent::line)).orElseThrow();
                var ids = members.stream().map(Intent::id).collect(Collectors.joining(", "));
                if (members.size() > GROUP_SIZE) {
                    faults.add(last, "disjoint-group: '" + group + "' takes two intents, but would have " + ids);
                } else if (members.stream().map(member -> member.all(Intent.DISJOINTNESS)).distinct().count() > 1) {
                    faults.add(last, "disjointness: " + ids + " share a group, and must ask for the same");
                }
            });
    }

    /** Notes the preferred segments that name what a network does not have. */
    static void checkPreferred(Intent intent, Entry network, Faults faults) {
        for (var word : intent.all(Intent.PREFERRED)) {
            var parts = word.split(":", 2);
            var known = network.index(parts[0], "id").keySet();
            if (!known.contains(parts[1])) {
                faults.add(intent, Names.unknown(Intent.PREFERRED, parts[1], parts[0], known).getMessage());
            }
        }
    }

    /** Its constructor refuses what no packet can match. */
    private static TrafficMatch match(Intent intent) {
        return new TrafficMatch(intent.one("match/source-prefix").map(Prefix::parse),
            intent.one("match/destination-prefix").map(Prefix::parse),
            intent.all("match/dscp").stream().map(Integer::valueOf).collect(Collectors.toSet()),
            number(intent, "match/protocol"), number(intent, "match/source-port"),
            number(intent, "match/destination-port"));
    }

    private static OptionalInt number(Intent intent, String path) {
        return intent.all(path).stream().mapToInt(Integer::parseInt).findFirst();
    }

    private static void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw new InvalidInputException(message);
        }
    }
}
