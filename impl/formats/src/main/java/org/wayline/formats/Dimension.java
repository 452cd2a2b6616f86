/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A kind of quantity and the ways to write its units. Each unit is given as a multiple of the one that we store. */
enum Dimension {
    /** In kbit/s. */
    BANDWIDTH("kbit/s, Mbit/s or Gbit/s", Map.of(
        "bps|bs|bits?|bitsec|bitss|bitps", "0.001", rate("k", "kilo"), "1", rate("m", "mega"), "1e3",
        rate("g", "giga") + "|gige?|gb?e|gbase\\w*", "1e6", rate("t", "tera"), "1e9")),
    /** In microseconds. */
    DELAY("us, ms or s", Map.of("ns|nsecs?|nanoseconds?", "0.001", "us|usecs?|micros|microseconds?", "1",
        "ms|msecs?|millis|milliseconds?", "1e3", "s|secs?|seconds?", "1e6")),
    /** In packets per million. */
    LOSS("% or ppm", Map.of("ppm", "1", "percent(age)?|pct", "1e4", "ratio|fraction|probability", "1e6")),
    /** In kilometres. */
    DISTANCE("km or miles", Map.of("m|met(er|re)s?", "0.001", "kms?|kilomet(er|re)s?", "1", "mi|miles?", "1.609344")),
    /** In percent. */
    SHARE("%", Map.of("percent(age)?|pct", "1")),
    /** In parts per million. */
    CHANCE("% or ppm", Map.of("ppm", "1", "percent(age)?|pct", "1e4", "ratio|fraction|probability", "1e6")),
    /** In the file's own currency. */
    MONEY("a currency or none", Map.of(
        "(?=.)(\\p{Sc}|euros?|eur|usd|gbp|chf|jpy|cny|inr|cad|aud|sek|nok|dkk|pln)?((per)?(month|year))?", "1")),
    NONE("no unit", Map.of());

    private static final Pattern BYTES = Pattern.compile("[kKMGT]B(/s|ps)|(?i:byte)");
    private static final Pattern PUNCTUATION = Pattern.compile("[-/ ._()\\[\\]]");

    private final String choices;
    private final List<Map.Entry<Pattern, BigDecimal>> units;

    Dimension(String choices, Map<String, String> units) {
        this.choices = choices;
        this.units = units.entrySet().stream()
            .map(unit -> Map.entry(Pattern.compile(unit.getKey()), new BigDecimal(unit.getValue()))).toList();
    }

    private static String rate(String letter, String prefix) {
        return "(" + letter + "|" + prefix + ")((b|bits?)(ps|s|sec|persec|persecond)?)?";
    }

    /** Tells whether the text speaks of bytes, as MB/s does, which a reader of bits would get wrong eightfold. */
    static boolean mentionsBytes(String text) {
        return BYTES.matcher(text).find();
    }

    /** Spells out the signs that units use, in lower case. */
    static String spelled(String text) {
        return text.replace("%", " percent ").replace('µ', 'u').replace('μ', 'u').toLowerCase(Locale.ROOT);
    }

    String choices() {
        return choices;
    }

    Optional<BigDecimal> unit(String text) {
        var name = PUNCTUATION.matcher(spelled(text)).replaceAll("");
        return units.stream().filter(unit -> unit.getKey().matcher(name).matches()).map(Map.Entry::getValue)
            .findFirst();
    }
}
