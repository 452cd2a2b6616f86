/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.speed;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the workers measured, by network and a few words. */
final class Figures {
    /** The delay bounds, as multiples of the least delay. */
    static final List<String> SLACKS = List.of("1.1", "1.5");

    private static final String MARK = "figure,";

    private final Map<String, Double> values = new LinkedHashMap<>();

    /** Returns a figure as a worker prints it. */
    static String line(double value, String source, Object... what) {
        return MARK + key(source, what) + "," + value;
    }

    /** Takes the figures from a worker's output. */
    void read(String output) {
        output.lines().filter(line -> line.startsWith(MARK)).forEach(line -> values.put(
            line.substring(MARK.length(), line.lastIndexOf(',')),
            Double.valueOf(line.substring(line.lastIndexOf(',') + 1))));
    }

    double get(String source, Object... what) {
        return Objects.requireNonNull(values.get(key(source, what)), () -> "not measured: " + key(source, what));
    }

    String csv() {
        return values.entrySet().stream().map(entry -> entry.getKey() + "," + entry.getValue() + "\n")
            .collect(Collectors.joining("", "network,figure,value\n", ""));
    }

    private static String key(String source, Object... what) {
        return Networks.name(source) + "," + Stream.of(what).map(Object::toString).collect(Collectors.joining(" "));
    }
}
