/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The understood name of a column or an attribute, such as "Latency (ms)".
 *
 * @param text the name as written
 * @param field what it means
 * @param rank how good a name it is for that field; 0 is the best
 * @param unit the unit that it states
 */
record Heading(String text, Field field, int rank, Optional<BigDecimal> unit) {
    private static final int LONGEST = 80;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    // Spelled out, "delay (s)" stays apart from "delays".
    private static final Pattern SECONDS = Pattern.compile("(?<![a-z/])s(?![a-z])");
    private static final Pattern FILLER = Pattern.compile(
        "(?<![a-z])(in|avg|average|mean|measured|total|one.?way)(?![a-z])|^(link|circuit)");

    static Optional<Heading> of(String text) {
        return among(text, List.of(Field.values()));
    }

    /** Returns this heading as the name of another field, if it can be that too. */
    Optional<Heading> as(Field other) {
        return among(text, List.of(other));
    }

    boolean mentions(String word) {
        return text.toLowerCase(Locale.ROOT).contains(word);
    }

    private static Optional<Heading> among(String text, List<Field> fields) {
        // Without its space, "Z IP" would be a postal code.
        if (text.isEmpty() || text.length() > LONGEST || "zip".equalsIgnoreCase(text)) {
            return Optional.empty();
        }
        var words = ACCENTS.matcher(Normalizer.normalize(Dimension.spelled(text), Normalizer.Form.NFD)).replaceAll("");
        var found = match(text, words, fields);
        var filler = FILLER.matcher(words);
        return found.isEmpty() && filler.find() ? match(text, filler.replaceAll(""), fields) : found;
    }

    private static Optional<Heading> match(String text, String words, List<Field> fields) {
        var compact = PUNCTUATION.matcher(SECONDS.matcher(words).replaceAll("sec")).replaceAll("");
        for (var field : fields) {
            var names = field.names();
            // Whatever follows the name must be a unit of the field.
            int shortest = field.dimension() == Dimension.NONE ? compact.length() : 0;
            for (int rank = 0; rank < names.size(); rank++) {
                var name = names.get(rank).matcher(compact).useTransparentBounds(true);
                if (shortest < compact.length() && !name.lookingAt()) {
                    continue;
                }
                for (int end = compact.length(); end >= shortest; end--) {
                    if (name.region(0, end).matches()) {
                        var unit = field.dimension().unit(compact.substring(end));
                        if (end == compact.length() || unit.isPresent()) {
                            return Optional.of(new Heading(text, field, rank, unit));
                        }
                    }
                }
            }
        }
        return Optional.empty();
    }
}
