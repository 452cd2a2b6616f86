/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.command;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import org.wayline.api.Units;
import org.wayline.api.network.Grade;
import org.wayline.api.network.Link;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a number with a unit, exactly. A bare number other than zero is refused, since its unit would be a guess. */
public abstract sealed class Quantity implements ITypeConverter<Long> {
    private static final Pattern SYNTAX = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)\\s*(\\S*)");

    private final String examples;
    private final long most;
    private final LongFunction<String> format;

    private Quantity(String examples, long most, LongFunction<String> format) {
        this.examples = examples;
        this.most = most;
        this.format = format;
    }

    /** Returns the power of ten that turns the unit into the API's, if the unit is known. */
    abstract Optional<Integer> exponent(String unit);

    /** Returns what a unit that is no power of ten is worth beyond its exponent. */
    long factor(String unit) {
        return 1;
    }

    boolean mayBeZero() {
        return true;
    }

    @Override
    public final Long convert(String text) {
        var parts = SYNTAX.matcher(text.strip());
        if (!parts.matches()) {
            throw refusal(text, "is not a number with a unit, such as " + examples);
        }
        var number = new BigDecimal(parts.group(1));
        var unit = parts.group(2);
        if (number.signum() == 0 && !mayBeZero()) {
            throw refusal(text, "must be more than 0");
        }
        if (unit.isEmpty() && number.signum() == 0) {
            return 0L;
        }
        var value = number.multiply(BigDecimal.valueOf(factor(unit))).scaleByPowerOfTen(exponent(unit).orElseThrow(() ->
            refusal(text, (unit.isEmpty() ? "needs a unit" : "has an unknown unit") + "; write it like " + examples)));
        if (value.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw refusal(text, "is more than " + format.apply(most));
        }
        if (value.stripTrailingZeros().scale() > 0) {
            throw refusal(text, "is not a multiple of " + format.apply(1));
        }
        return value.longValueExact();
    }

    private static TypeConversionException refusal(String text, String why) {
        return new TypeConversionException("'" + text + "' " + why);
    }

    /** A delay, in microseconds. */
    public static final class Delay extends Quantity {
        private static final Map<String, Integer> UNITS = Map.of("us", 0, "µs", 0, "μs", 0, "ms", 3, "s", 6);

        public Delay() {
            super("850us, 20ms or 1s", Link.MAX_METRIC, Units::delay);
        }

        @Override
        Optional<Integer> exponent(String unit) {
            return Optional.ofNullable(UNITS.get(unit.toLowerCase(Locale.ROOT)));
        }
    }

    /** A time that is not zero, in milliseconds. */
    private abstract static sealed class Time extends Quantity {
        private static final Map<String, Long> MILLIS = Map.of("ms", 1L, "s", 1000L, "min", 60_000L, "h", 3_600_000L);

        Time(Duration most) {
            super("500ms, 30s or 5min", most.toMillis(), millis -> millis + " ms");
        }

        @Override
        Optional<Integer> exponent(String unit) {
            return Optional.ofNullable(MILLIS.get(unit.toLowerCase(Locale.ROOT))).map(known -> 0);
        }

        @Override
        long factor(String unit) {
            return MILLIS.getOrDefault(unit.toLowerCase(Locale.ROOT), 1L);
        }

        @Override
        boolean mayBeZero() {
            return false;
        }
    }

    /** How long a search may take. */
    public static final class SearchTime extends Time {
        public SearchTime() {
            super(Duration.ofHours(1));
        }
    }

    /** The time between two things that the controller does. */
    public static final class Period extends Time {
        public Period() {
            super(Duration.ofDays(30));
        }
    }

    /** A bandwidth, in kbit/s. */
    public static final class Bandwidth extends Quantity {
        // A capital B means bytes, so it is not accepted.
        private static final Pattern UNIT = Pattern.compile("(?i:[kmgt])(b|bps|b/s|bit|bit/s)?");

        public Bandwidth() {
            super("64k, 100M or 1.5G (bit/s)", Link.MAX_KBPS, Units::bandwidth);
        }

        @Override
        Optional<Integer> exponent(String unit) {
            return Optional.of(unit).filter(UNIT.asMatchPredicate())
                .map(known -> 3 * "kmgt".indexOf(Character.toLowerCase(known.charAt(0))));
        }
    }

    /** An availability or a reliability, in parts per million. */
    public static final class Share extends Quantity {
        public Share() {
            super("99.95% or 999500ppm", Grade.PERFECT_PPM, Units::loss);
        }

        @Override
        Optional<Integer> exponent(String unit) {
            return new Loss().exponent(unit);
        }

        @Override
        boolean mayBeZero() {
            return false;
        }
    }

    /** A loss ratio, in packets per million. */
    public static final class Loss extends Quantity {
        private static final Map<String, Integer> UNITS = Map.of("ppm", 0, "%", 4);

        public Loss() {
            super("0.1% or 50ppm", Link.TOTAL_LOSS_PPM, Units::loss);
        }

        @Override
        Optional<Integer> exponent(String unit) {
            return Optional.ofNullable(UNITS.get(unit.toLowerCase(Locale.ROOT)));
        }
    }
}
