/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.distributed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A network of segments with symmetric delays that a test changes as it goes. */
final class Segments {
    final Map<String, Set<String>> neighbours = new TreeMap<>();

    private final Map<Set<String>, Long> micros = new HashMap<>();

    /** Sets a segment's delay; a negative one cuts it. */
    Segments set(String one, String other, double millis) {
        neighbours.computeIfAbsent(one, key -> new TreeSet<>()).add(other);
        neighbours.computeIfAbsent(other, key -> new TreeSet<>()).add(one);
        micros.put(Set.of(one, other), Math.round(millis * 1000));
        return this;
    }

    long micros(String from, String to) {
        return micros.get(Set.of(from, to));
    }

    Simulator converged() {
        var simulator = new Simulator(neighbours, this::micros, Settings.DEFAULT, Simulator.Channel.PERFECT, 1);
        simulator.converge();
        return simulator;
    }

    static Plan plan(long millis, String... waypoints) {
        return new Plan(List.of(waypoints), millis * 1000);
    }
}
