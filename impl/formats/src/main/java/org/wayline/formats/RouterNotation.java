/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.net.InetAddress;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.LabelRange;
import org.wayline.api.network.Link;
import org.wayline.api.network.Prefix;

/** How people write addresses, affinities, shared-risk link groups and label blocks. */
public final class RouterNotation {
    private static final Pattern BITS =
        Pattern.compile("0[xX]0*(\\p{XDigit}{1,8})|0[bB]([01]{1,32})|(0|[1-9]\\d{0,9})(?:\\.0)?");
    private static final Pattern BRACKETS = Pattern.compile("^[\\[{]|[\\]}]$");
    private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[\\s,;|/]+");
    private static final Pattern BETWEEN_RANGES = Pattern.compile("[,;|]|(?<=\\d)\\s++(?=\\d)");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}([.,'’ ]\\d{3}){1,3}");
    private static final Pattern ADDRESS_LIKE =
        Pattern.compile("\\d++\\.\\d++\\.[\\d./]++|\\p{XDigit}*+:\\p{XDigit}*+:[\\p{XDigit}:./]*+");
    private static final Pattern ZERO_GROUPS = Pattern.compile("(^|:)0(:0)+(:|$)");

    private RouterNotation() {
    }

    /** Reads 32 affinity bits in decimal, or after {@code 0x} or {@code 0b}. A bare leading zero could mean any. */
    public static long affinity(String text) {
        var bits = BITS.matcher(text);
        if (bits.matches()) {
            long value = bits.group(1) != null ? Long.parseLong(bits.group(1), 16)
                : bits.group(2) != null ? Long.parseLong(bits.group(2), 2) : Long.parseLong(bits.group(3));
            if (value <= Link.MAX_AFFINITY) {
                return value;
            }
        }
        throw new InvalidInputException(
            "affinity " + Errors.quote(text) + " is not a mask of 32 bits, such as 18, 0x12 or 0b10010");
    }

    /** Writes affinity bits as routers show them. */
    public static String hex(long affinity) {
        return "0x" + Long.toHexString(affinity);
    }

    /** Writes an address, IPv6 in the short form of RFC 5952. */
    public static String text(InetAddress address) {
        var full = address.getHostAddress().replaceFirst("%.*", "");
        return ZERO_GROUPS.matcher(full).results()
            .max(Comparator.comparingInt(run -> run.group().replace(":", "").length()))
            .map(run -> full.substring(0, run.start()) + "::" + full.substring(run.end())).orElse(full);
    }

    /** Reads an address, which may have the length of its subnet after it. */
    static InetAddress address(String field, Cell cell) {
        try {
            Prefix.parse(cell.text());
            return Prefix.parseAddress(cell.text().split("/", 2)[0]);
        } catch (InvalidInputException e) {
            throw cell.error(field, "is not an IP address", e);
        }
    }

    /** Tells whether an address is meant, be it mistyped or not. */
    static boolean resemblesAddress(Cell cell) {
        return ADDRESS_LIKE.matcher(cell.text()).matches();
    }

    /** Tells whether a value of this name is a list. */
    static boolean isList(String name) {
        return "srlg".equals(name) || "srgb".equals(name);
    }

    /** Reads a label, an index or a group. None has a fraction, so 16.000 is a spreadsheet's sixteen thousand. */
    static long number(String field, Cell cell, long least, long most) {
        return (inThousands(cell) ? new Cell(cell.text().replaceAll("\\D", ""), cell.line()) : cell)
            .wholeNumber(field, least, most);
    }

    /** Tells whether a cell could be one number with its thousands parted. */
    static boolean inThousands(Cell cell) {
        return THOUSANDS.matcher(cell.text()).matches();
    }

    static Set<Long> srlgs(Cell cell) {
        // 35,000 is no list, since nobody writes the group 000.
        var items = inThousands(cell) && cell.text().matches(".*\\D0.*") ? Stream.of(cell.text())
            : items(cell, BETWEEN_NUMBERS);
        return items.map(item -> number("srlg", new Cell(item, cell.line()), 0, Link.MAX_AFFINITY))
            .collect(Collectors.toUnmodifiableSet());
    }

    static List<LabelRange> srgb(Cell cell) {
        return Errors.located(cell.line(), () -> items(cell, BETWEEN_RANGES)
            .map(item -> LabelRange.parse(item.replace('–', '-').replace("..", "-"))).toList());
    }

    private static Stream<String> items(Cell cell, Pattern between) {
        return between.splitAsStream(BRACKETS.matcher(cell.text()).replaceAll("")).filter(item -> !item.isBlank());
    }
}
