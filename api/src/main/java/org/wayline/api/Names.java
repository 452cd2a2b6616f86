/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Errors for names that are not known, with a suggestion where one is close. */
public final class Names {
    private static final int MOST_LISTED = 8;
    private static final int LONGEST_COMPARED = 100;

    private Names() {
    }

    /**
     * Returns the error for an unknown name.
     *
     * @param field the field that held it, such as {@code headend}
     * @param value the name given
     * @param kind what it should have named, such as {@code node}
     * @param known the names that exist
     */
    public static InvalidInputException unknown(String field, String value, String kind, Collection<String> known) {
        var hint = closest(value, known).map(name -> "; did you mean '" + name + "'?")
            .orElse(known.isEmpty() || known.size() > MOST_LISTED ? "" : "; known: " + String.join(", ", known));
        return new InvalidInputException(field + ": there is no " + kind + " '" + value + "'" + hint);
    }

    private static Optional<String> closest(String value, Collection<String> known) {
        if (value.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        var typed = value.toLowerCase(Locale.ROOT);
        ToIntFunction<String> distance = name -> edits(typed, name.toLowerCase(Locale.ROOT));
        return known.stream()
            .filter(name -> distance.applyAsInt(name) <= Math.max(1, typed.length() / 3)
                || typed.length() > 1 && name.toLowerCase(Locale.ROOT).contains(typed))
            .min(Comparator.comparingInt(distance));
    }

    /** Levenshtein distance. */
    private static int edits(String from, String to) {
        var row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
