/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.wayline.api.network.Grade;

/** Reads a number with its unit, which the cell, the heading or a default supplies, in that order. */
final class Quantities {
    /** Ten terabits per second, were it Mbit/s: a bare number this large is in some smaller unit. */
    private static final BigDecimal IMPLAUSIBLE_MBPS = new BigDecimal("1e7");
    private static final Pattern LEADING_CURRENCY = Pattern.compile("^(\\p{Sc}|[A-Z]{3}) ?(.+)");

    private final DecimalMarks marks;
    private final Optional<DelayUnit> delayUnit;
    private final Warnings warnings;

    Quantities(DecimalMarks marks, Optional<DelayUnit> delayUnit, Warnings warnings) {
        this.marks = marks;
        this.delayUnit = delayUnit;
        this.warnings = warnings;
    }

    /** Returns the value in the unit that {@link Dimension} stores. */
    BigDecimal read(Heading heading, Cell cell) {
        var dimension = heading.field().dimension();
        if (cell.text().length() > DecimalMarks.LONGEST) {
            throw cell.error(heading.text(), "is too long for a number");
        }
        if (dimension == Dimension.BANDWIDTH
                && (Dimension.mentionsBytes(cell.text()) || Dimension.mentionsBytes(heading.text()))) {
            throw cell.error(heading.text(), "seems to be in bytes; state it in " + dimension.choices());
        }
        var number = DecimalMarks.NUMBER.matcher(
            dimension == Dimension.MONEY ? LEADING_CURRENCY.matcher(cell.text()).replaceFirst("$2 $1") : cell.text());
        boolean numeric = number.matches();
        if (numeric && dimension == Dimension.CHANCE
                && (number.group(3).isEmpty() || dimension.unit(number.group(3)).isPresent())) {
            return chance(heading, cell, number);
        }
        if (numeric && number.group(3).isEmpty()) {
            var value = marks.value(heading, cell, number);
            return dimension == Dimension.NONE || dimension == Dimension.MONEY || value.signum() <= 0 ? value
                : value.multiply(heading.unit().orElseGet(() -> assumedUnit(heading, cell, value)));
        }
        var unit = numeric ? dimension.unit(number.group(3)) : Optional.<BigDecimal>empty();
        if (unit.isPresent()) {
            return marks.value(heading, cell, number).multiply(unit.orElseThrow());
        }
        var named = dimension == Dimension.BANDWIDTH ? LinkSpeeds.kbps(cell, warnings) : Optional.<BigDecimal>empty();
        return named.orElseThrow(() -> cell.error(heading.text(),
            "is not a number with " + dimension.choices() + "; correct it, or rename the column to have it ignored"));
    }

    /** No link works one percent of the time, so a bare number up to 1 is a fraction, and any other a percentage. */
    private BigDecimal chance(Heading heading, Cell cell, MatchResult number) {
        var unit = Dimension.CHANCE.unit(number.group(3)).or(heading::unit);
        var value = marks.value(heading, cell, number, !unit.equals(Dimension.CHANCE.unit("ppm")));
        var ppm = value.multiply(unit
            .or(() -> Dimension.CHANCE.unit(value.compareTo(BigDecimal.ONE) > 0 ? "percent" : "fraction"))
            .orElseThrow());
        if (ppm.signum() <= 0 || ppm.compareTo(BigDecimal.valueOf(Grade.PERFECT_PPM)) > 0) {
            throw cell.error(heading.text(), "must be above 0 and at most 100%; write it like 99.95% or 0.9995");
        }
        if (unit.equals(Dimension.CHANCE.unit("percent")) && value.compareTo(BigDecimal.ONE) <= 0) {
            warnings.add(Errors.quote(heading.text()) + " is read as 1% or less; write 99.95 for 99.95%", cell);
        }
        return ppm;
    }

    private BigDecimal assumedUnit(Heading heading, Cell cell, BigDecimal value) {
        var dimension = heading.field().dimension();
        if (dimension == Dimension.DELAY && delayUnit.isPresent()) {
            return dimension.unit(delayUnit.orElseThrow().name()).orElseThrow();
        }
        if (dimension == Dimension.BANDWIDTH && value.compareTo(IMPLAUSIBLE_MBPS) >= 0) {
            throw cell.error(heading.text(), "has no unit, and is too large for Mbit/s; add one to the heading, as in '"
                + heading.text() + " (kbit/s)' or '" + heading.text() + " (bit/s)'");
        }
        var unit = switch (dimension) {
            case BANDWIDTH -> "Mbit/s";
            case DELAY -> "ms";
            case LOSS -> "percent";
            default -> "km";
        };
        warnings.add(Errors.quote(heading.text()) + " has no unit, so " + unit + " is assumed; state "
            + dimension.choices() + " in the heading or the values", cell);
        return dimension.unit(unit).orElseThrow();
    }
}
