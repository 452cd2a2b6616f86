/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr.waypoints;

import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Names;

/**
 * The parameters of {@link WaypointSr}.
 *
 * @param alpha the n^alpha most central of n nodes are the candidate waypoints
 * @param beta a path is dropped if one of its links weighs this much
 * @param rounds the rounds of Bellman-Ford, and so the most segments
 * @param groups the nodes that are ranked together; any other node is a group of its own
 */
record Settings(double alpha, double beta, int rounds, List<List<String>> groups) {
    private static final Pattern DECIMAL = Pattern.compile("[0-9]{1,9}(\\.[0-9]{1,9})?");
    private static final int MOST_ROUNDS = 16;
    private static final int MOST_BETA = 1_000_000;

    /** Returns these settings changed by a text such as {@code alpha=0.7,beta=30,rounds=2,group=a+b,group=c+d}. */
    Settings with(String text) {
        var changed = this;
        for (var setting : text.split(",", -1)) {
            var parts = setting.split("=", 2);
            changed = changed.with(parts[0].strip(), parts.length == 1 ? "" : parts[1].strip());
        }
        return changed;
    }

    private Settings with(String name, String value) {
        return switch (name) {
            case "alpha" -> new Settings(number(name, value, 0, 1), beta, rounds, groups);
            case "beta" -> new Settings(alpha, number(name, value, 0, MOST_BETA), rounds, groups);
            case "rounds" -> new Settings(alpha, beta, whole(name, value), groups);
            case "group" -> new Settings(alpha, beta, rounds, plusGroup(List.of(value.split("\\+", -1))));
            default -> throw Names.unknown("algorithm", name, "setting", List.of("alpha", "beta", "group", "rounds"));
        };
    }

    private List<List<String>> plusGroup(List<String> group) {
        var all = Stream.concat(groups.stream(), Stream.of(group)).toList();
        var seen = new HashSet<String>();
        all.stream().flatMap(List::stream).filter(node -> !seen.add(node)).findFirst().ifPresent(node -> {
            throw new InvalidInputException("algorithm: the groups name '" + node + "' twice");
        });
        return all;
    }

    private static int whole(String name, String value) {
        if (value.contains(".")) {
            throw new InvalidInputException("algorithm: " + name + " must be a whole number, not '" + value + "'");
        }
        return (int) number(name, value, 1, MOST_ROUNDS);
    }

    private static double number(String name, String value, int least, int most) {
        double number = DECIMAL.matcher(value).matches() ? Double.parseDouble(value) : -1;
        if (number < least || number > most) {
            throw new InvalidInputException("algorithm: " + name + " must be a number from " + least + " to " + most
                + ", not '" + value + "'");
        }
        return number;
    }
}
