/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads numbers as people write them, with a point or a comma as the decimal mark and with thousands in groups. Only
 * numbers like 1.234 can be read in two ways; the other numbers of their column, or else of their file, decide.
 */
final class DecimalMarks {
    /** A number, which may yet be malformed, and whatever follows it. */
    static final Pattern NUMBER = Pattern.compile("([-+]?[.,]?\\d(?:[\\d.,'’ ]*\\d)?\\.?)([eE][-+]?\\d+)? ?(.*)");
    static final int LONGEST = 100;

    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern WITH_POINT = written("\\.", ",");
    private static final Pattern WITH_COMMA = written(",", "\\.");
    private static final Pattern GROUPING = Pattern.compile("[^-+\\d]");

    private final Map<Field, Set<Character>> seen = new EnumMap<>(Field.class);
    private final boolean pointIsUsual;
    private final Warnings warnings;

    /** Starts without evidence. A point is usual where commas part the cells, and in files that programs write. */
    DecimalMarks(boolean pointIsUsual, Warnings warnings) {
        this.pointIsUsual = pointIsUsual;
        this.warnings = warnings;
    }

    private static Pattern written(String decimal, String thousands) {
        return Pattern.compile(
            "[-+]?(\\d*|[1-9]\\d{0,2}([" + thousands + "'’ ]\\d{3})+)(" + decimal + "\\d*)?");
    }

    void expect(Field field, char mark) {
        seen.computeIfAbsent(field, key -> new HashSet<>()).add(mark);
    }

    /** Takes note of a cell whose number can be read in one way only. */
    void observe(Field field, Cell cell) {
        var matcher = NUMBER.matcher(cell.text());
        if (cell.text().length() <= LONGEST && matcher.matches()) {
            boolean point = WITH_POINT.matcher(matcher.group(1)).matches();
            if (point != WITH_COMMA.matcher(matcher.group(1)).matches()) {
                expect(field, point ? '.' : ',');
            }
        }
    }

    /** Returns the value of the number that {@link #NUMBER} matched in a cell. */
    BigDecimal value(Heading heading, Cell cell, MatchResult number) {
        return value(heading, cell, number, false);
    }

    /** The same, for a number that may be known to be too small to have thousands, as 99.999 percent is. */
    BigDecimal value(Heading heading, Cell cell, MatchResult number, boolean small) {
        var digits = number.group(1);
        boolean point = WITH_POINT.matcher(digits).matches();
        if (!point && !WITH_COMMA.matcher(digits).matches()) {
            throw cell.error(heading.text(), "is not a number");
        }
        char mark = point ? '.' : ',';
        var ambiguous = AMBIGUOUS.matcher(digits);
        if (ambiguous.matches()) {
            mark = number.group(2) == null && !small ? decide(heading, cell, digits) : ambiguous.group(1).charAt(0);
        }
        int split = digits.indexOf(mark);
        var plain = split < 0 ? GROUPING.matcher(digits).replaceAll("")
            : GROUPING.matcher(digits.substring(0, split)).replaceAll("") + "." + digits.substring(split + 1);
        return new Cell(plain + requireNonNullElse(number.group(2), ""), cell.line()).number(heading.text());
    }

    private char decide(Heading heading, Cell cell, String digits) {
        var inColumn = seen.getOrDefault(heading.field(), Set.of());
        if (inColumn.size() == 1) {
            return inColumn.iterator().next();
        }
        var inFile = seen.values().stream().flatMap(Set::stream).distinct().toList();
        if (inFile.size() > 1 || inFile.isEmpty() && !pointIsUsual) {
            var decimal = digits.replace(',', '.');
            throw cell.error(heading.text(), "may be " + decimal.replace(".", "") + " or the fraction " + decimal
                + "; write " + decimal.replace(".", "") + " for the first, or " + digits + "0 for the second");
        }
        char mark = inFile.isEmpty() ? '.' : inFile.getFirst();
        warnings.add(mark == '.' ? "a point is read as the decimal mark, and a comma as parting thousands"
            : "a comma is read as the decimal mark, and a point as parting thousands", cell);
        return mark;
    }
}
