/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects warnings, and reports each kind once, with a count and a few examples. */
final class Warnings {
    private static final int EXAMPLES = 3;

    private final Map<String, Tally> kinds = new LinkedHashMap<>();

    /** Notes something about the file as a whole. */
    void add(String message) {
        kinds.putIfAbsent(message, new Tally(""));
    }

    /** Notes one more case of a kind, such as one more {@code link}. The message must not vary with the case. */
    void add(String message, String noun, String example) {
        var tally = kinds.computeIfAbsent(message, key -> new Tally(noun));
        if (tally.count++ < EXAMPLES) {
            tally.examples.add(example);
        }
    }

    void add(String message, Cell cell) {
        add(message, "value", Errors.quote(cell.text()) + " on line " + cell.line());
    }

    List<String> messages() {
        return kinds.entrySet().stream().map(kind -> kind.getKey() + kind.getValue().summary()).toList();
    }

    private static final class Tally {
        private final String noun;
        private final List<String> examples = new ArrayList<>();
        private int count;

        Tally(String noun) {
            this.noun = noun;
        }

        String summary() {
            return count == 0 ? "" : " (" + count + " " + noun + (count == 1 ? ": " : "s: ")
                + String.join(", ", examples) + (count > EXAMPLES ? ", ...)" : ")");
        }
    }
}
