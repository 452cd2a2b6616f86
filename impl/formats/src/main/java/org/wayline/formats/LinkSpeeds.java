/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds a link's speed in free text: "OC-192c", "STM64", "2x10GE", "100-155 Mbit/s". */
final class LinkSpeeds {
    private static final int LONGEST = 200;
    private static final long OC1_KBPS = 51_840;
    private static final String START = "(?<![\\w.,-])(?:(?<count>[1-9]\\d{0,2}) ?[x×*] ?)?";
    private static final String AMOUNT = "(?:[1-9]\\d{0,8}|0(?=[.,]))(?:\\.\\d{1,6}|,\\d{1,2})?";
    private static final Pattern RATE = Pattern.compile(START + "(?<amount>" + AMOUNT + ")(?: ?[-–/] ?" + AMOUNT
        + ")? ?(?<unit>[kmgt][a-z]*+(?:/s(?:ec)?)?)");
    private static final Pattern SYNCHRONOUS =
        Pattern.compile(START + "(?<family>oc|sts|stm)[- ]?(?<level>[1-9]\\d{0,2})c?\\b");
    private static final Pattern WORD = Pattern.compile(START + "(?<name>[a-z]++(?:-?\\d)?)\\b");
    private static final Map<String, Long> NAMED_KBPS = Map.ofEntries(
        Map.entry("t1", 1_544L), Map.entry("ds1", 1_544L), Map.entry("e1", 2_048L), Map.entry("e3", 34_368L),
        Map.entry("t3", 44_736L), Map.entry("ds3", 44_736L), Map.entry("fe", 100_000L),
        Map.entry("fastethernet", 100_000L), Map.entry("ge", 1_000_000L), Map.entry("gbe", 1_000_000L),
        Map.entry("gige", 1_000_000L), Map.entry("gigabitethernet", 1_000_000L), Map.entry("tengige", 10_000_000L),
        Map.entry("hundredgige", 100_000_000L));

    private LinkSpeeds() {
    }

    /** Returns the first speed in the text, with a warning. Of a range, that is the low end. */
    static Optional<BigDecimal> kbps(Cell cell, Warnings warnings) {
        if (cell.text().length() > LONGEST || Dimension.mentionsBytes(cell.text())) {
            return Optional.empty();
        }
        var text = cell.lowerCase();
        var kbps = first(SYNCHRONOUS, text, LinkSpeeds::synchronous).or(() -> first(RATE, text, LinkSpeeds::rate))
            .or(() -> first(WORD, text, LinkSpeeds::named));
        if (kbps.isPresent()) {
            warnings.add("a speed is read from its description, at the low end of any range", cell);
        }
        return kbps;
    }

    private static Optional<BigDecimal> first(Pattern pattern, String text,
            Function<MatchResult, Optional<BigDecimal>> speed) {
        return pattern.matcher(text).results().flatMap(match -> speed.apply(match)
            .map(each -> each.multiply(new BigDecimal(requireNonNullElse(match.group("count"), "1")))).stream())
            .findFirst();
    }

    private static Optional<BigDecimal> synchronous(MatchResult match) {
        long level = Long.parseLong(match.group("level"));
        return Optional.of(BigDecimal.valueOf(level * OC1_KBPS * ("stm".equals(match.group("family")) ? 3 : 1)));
    }

    private static Optional<BigDecimal> rate(MatchResult match) {
        return Dimension.BANDWIDTH.unit(match.group("unit"))
            .map(new BigDecimal(match.group("amount").replace(',', '.'))::multiply);
    }

    private static Optional<BigDecimal> named(MatchResult match) {
        return Optional.ofNullable(NAMED_KBPS.get(match.group("name").replace("-", ""))).map(BigDecimal::valueOf);
    }
}
