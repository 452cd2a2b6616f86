/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.wayline.api.Limit;

/** The named values of one entry of a file. Names are matched without regard to letter case. */
final class Attributes {
    private final int line;
    private final Map<String, Cell> values = new LinkedHashMap<>();

    Attributes(int line) {
        this.line = line;
    }

    int line() {
        return line;
    }

    /** Sets a value, and tells whether its name is new. */
    boolean put(String name, Cell value) {
        boolean added = values.put(name.toLowerCase(Locale.ROOT), value) == null;
        Limit.VALUES.check(values.size(), value.line());
        return added;
    }

    /** Adds an item to a list that is written by repeating its name, which is in lower case. */
    void append(String name, Cell item) {
        var list = get(name).map(old -> new Cell(old.text() + "," + item.text(), old.line())).orElse(item);
        Limit.VALUES.check(list.text().chars().filter(ch -> ch == ',').count() + 1, item.line());
        put(name, list);
    }

    /** Returns the first value that is not empty under one of the names, which are in lower case. */
    Optional<Cell> get(String... names) {
        for (var name : names) {
            var value = values.get(name);
            if (value != null && !value.text().isEmpty()) {
                return Optional.of(value);
            }
        }
        return Optional.empty();
    }

    Cell require(String kind, String name) {
        return get(name).orElseThrow(() -> Errors.at(line, "the " + kind + " has no " + name));
    }

    void forEach(BiConsumer<String, Cell> action) {
        values.forEach(action);
    }
}
