/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Units;
import org.wayline.api.request.TrafficClass;
import org.wayline.cli.command.Networks;
import org.wayline.cli.command.Polling;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;

/** Reads and changes the meaning of a network's traffic classes. */
final class ClassProfiles {
    private static final String LIST = "wayline-qos:class-profile";

    private final Session session;
    private final String network;

    ClassProfiles(Session session, String network) {
        this.session = session;
        this.network = network;
    }

    void list() {
        print(inForce());
    }

    void set(TrafficClass trafficClass, Entry values, boolean reset) {
        if (values.members().isEmpty() && !reset) {
            throw new InvalidInputException("nothing to set; --help lists the values");
        }
        var before = inForce();
        var label = trafficClass.label();
        var path = Networks.path(network).entry(LIST, label);
        var kept = reset ? Entry.empty() : session.restconf().config(path).orElseGet(Entry::empty);
        // A merge would add to the code points, where the operator means to replace them.
        session.restconf().put(path, kept.withAll(values).with("class", label));
        if (reset) {
            Polling.briefly(this::inForce, now -> !now.equals(before));
        }
        print(Polling.untilInForce(this::inForce, now -> shows(now.getOrDefault(label, Entry.empty()), values)));
    }

    private static boolean shows(Entry profile, Entry values) {
        return profile.includes(values.without("dscp"))
            && (!values.has("dscp") || codePoints(profile).equals(codePoints(values)));
    }

    private static String codePoints(Entry profile) {
        return profile.texts("dscp").stream().sorted(Comparator.comparingInt(Integer::parseInt))
            .collect(Collectors.joining(","));
    }

    private Map<String, Entry> inForce() {
        return session.networks().state(network, "name", LIST).index(LIST, "class");
    }

    private void print(Map<String, Entry> byClass) {
        var profiles = Stream.of(TrafficClass.values()).map(TrafficClass::label).map(byClass::get)
            .filter(Objects::nonNull).toList();
        var table = new Table("CLASS", "DSCP", ">MAX DELAY", ">MAX LOSS");
        profiles.forEach(profile -> table.row(profile.text("class"), codePoints(profile),
            profile.format("max-delay-us", Units::delay), profile.format("max-loss-ppm", Units::loss)));
        session.print(Entry.empty().with("class-profile", profiles), terminal -> terminal.table(table));
    }
}
