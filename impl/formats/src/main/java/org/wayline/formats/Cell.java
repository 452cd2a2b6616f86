/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.wayline.api.InvalidInputException;

/** One value as a file wrote it, and the line where it stands. */
record Cell(String text, int line) {
    private static final int LONGEST_NUMBER = 64;
    private static final int LARGEST_SCALE = 400;
    private static final Pattern SPACE = Pattern.compile("[\\h\\v]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\x{200B}\\x{200E}\\x{200F}\\x{2060}\\x{FEFF}]");
    private static final Set<String> NO_VALUE =
        Set.of("", "-", "--", "–", "—", "?", "na", "n/a", "n.a.", "#n/a", "nan", "none", "null", "tbd", "unknown");

    /** Returns the cell without padding or invisible characters, and with single plain spaces between its words. */
    Cell tidy() {
        return text.chars().allMatch(ch -> ch > ' ' && ch < 0x80) ? this
            : new Cell(SPACE.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ").strip(), line);
    }

    String lowerCase() {
        return text.toLowerCase(Locale.ROOT);
    }

    /** Tells whether there is more than one of the ways to write "not known". */
    boolean hasValue() {
        return !NO_VALUE.contains(lowerCase());
    }

    InvalidInputException error(String field, String problem) {
        return error(field, problem, null);
    }

    InvalidInputException error(String field, String problem, Throwable cause) {
        return Errors.at(line, field + " " + Errors.quote(text) + " " + problem, cause);
    }

    /** Reads a number as programs write it. Its size is bounded, so that arithmetic on it is quick. */
    BigDecimal number(String field) {
        try {
            var value = text.length() > LONGEST_NUMBER ? null : new BigDecimal(text);
            if (value == null || Math.abs((long) value.scale()) > LARGEST_SCALE) {
                throw error(field, "has too many digits");
            }
            return value;
        } catch (NumberFormatException e) {
            throw error(field, "is not a number", e);
        }
    }

    long wholeNumber(String field, long least, long most) {
        var value = number(field);
        if (value.stripTrailingZeros().scale() > 0) {
            throw error(field, "is not a whole number");
        }
        return rounded(field, value, least, most);
    }

    /** Rounds the value that was read from this cell, and checks its range. */
    long rounded(String field, BigDecimal value, long least, long most) {
        var whole = value.setScale(0, RoundingMode.HALF_UP);
        if (value.signum() < 0 || whole.compareTo(BigDecimal.valueOf(least)) < 0
                || whole.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw Errors.at(line, field + " must be between " + least + " and " + most + ", not " + Errors.quote(text));
        }
        return whole.longValue();
    }

    boolean yesOrNo(String field) {
        return switch (lowerCase()) {
            case "true", "yes", "y", "1", "x" -> true;
            case "false", "no", "n", "0" -> false;
            default -> throw error(field, "is neither true nor false");
        };
    }
}
