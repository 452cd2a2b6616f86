/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Hands out names, with {@code -2}, {@code -3} and so on after one that is taken. */
final class UniqueNames {
    private final Set<String> reserved;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    /** Keeps the names that a file states from being made up for something that comes earlier in it. */
    UniqueNames(Stream<String> stated) {
        reserved = stated.collect(Collectors.toSet());
    }

    /** Returns a name that the file states: unchanged the first time. */
    String stated(String name) {
        return taken.add(name) ? name : madeUp(name);
    }

    String madeUp(String stem) {
        var name = stem;
        while (reserved.contains(name) || !taken.add(name)) {
            name = stem + "-" + (lastSuffix.merge(stem, 1, Integer::sum) + 1);
        }
        return name;
    }
}
