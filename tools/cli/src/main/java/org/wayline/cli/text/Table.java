/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Rows in aligned columns. An empty cell shows as a dash, and a column that is empty throughout is left out. */
public final class Table {
    private static final String GAP = "  ";
    private static final Set<Character.UnicodeScript> WIDE = Set.of(Character.UnicodeScript.HAN,
        Character.UnicodeScript.HIRAGANA, Character.UnicodeScript.KATAKANA, Character.UnicodeScript.HANGUL);

    private final List<String> headings;
    private final List<List<String>> rows = new ArrayList<>();

    /** Starts a table. A heading that begins with {@code >} marks a column that is aligned to the right. */
    public Table(String... headings) {
        this.headings = List.of(headings);
    }

    public Table row(String... cells) {
        if (cells.length != headings.size()) {
            throw new IllegalArgumentException(cells.length + " cells under " + headings);
        }
        rows.add(Stream.of(cells).map(Terminal::escape).toList());
        return this;
    }

    public List<String> lines() {
        var lines = Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
        for (int i = 0; i < headings.size(); i++) {
            appendColumn(i, lines);
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }

    private void appendColumn(int column, List<StringBuilder> lines) {
        if (!rows.isEmpty() && rows.stream().allMatch(row -> row.get(column).isEmpty())) {
            return;
        }
        boolean right = headings.get(column).startsWith(">");
        var cells = new ArrayList<>(List.of(headings.get(column).substring(right ? 1 : 0)));
        rows.forEach(row -> cells.add(row.get(column).isEmpty() ? "-" : row.get(column)));
        int widest = cells.stream().mapToInt(Table::width).max().orElseThrow();
        for (int i = 0; i < cells.size(); i++) {
            var padding = " ".repeat(widest - width(cells.get(i)));
            lines.get(i).append(right ? padding + cells.get(i) : cells.get(i) + padding).append(GAP);
        }
    }

    /** Returns the terminal cells that a text fills: none for a combining accent, two for an ideograph. */
    private static int width(String text) {
        return text.codePoints().filter(point -> Character.getType(point) != Character.NON_SPACING_MARK)
            .map(point -> WIDE.contains(Character.UnicodeScript.of(point)) ? 2 : 1).sum();
    }
}
