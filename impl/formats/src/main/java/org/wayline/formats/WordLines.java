/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import org.wayline.api.Limit;

/** The lines of a text as words, without blank lines and those that begin with {@code #}. */
final class WordLines {
    private static final String SPACES = " \t\f\u00A0";

    private final Iterator<String> lines;
    private final String punctuation;
    private int line;
    private List<Cell> ahead;

    /** Starts at the first line. Each character of the punctuation is a word by itself. */
    WordLines(String text, String punctuation) {
        this.punctuation = punctuation;
        lines = text.lines().iterator();
    }

    static String quote(List<Cell> words) {
        return words.isEmpty() ? "the end of the file"
            : Errors.quote(words.stream().map(Cell::text).collect(Collectors.joining(" ")));
    }

    /** Returns the number of the line last looked at. */
    int line() {
        return line;
    }

    /** Returns the next line without consuming it; it is empty at the end of the text. */
    List<Cell> peek() {
        while (ahead == null || ahead.isEmpty() && lines.hasNext()) {
            ahead = lines.hasNext() ? words(lines.next()) : List.of();
        }
        return ahead;
    }

    List<Cell> next() {
        var words = peek();
        ahead = null;
        return words;
    }

    private List<Cell> words(String text) {
        line++;
        var words = new ArrayList<Cell>();
        var tokens = new StringTokenizer(text, SPACES + punctuation, true);
        while (tokens.hasMoreTokens()) {
            var token = tokens.nextToken();
            if (words.isEmpty() && token.startsWith("#")) {
                break;
            }
            if (!SPACES.contains(token)) {
                words.add(new Cell(token, line));
                Limit.VALUES.check(words.size(), line);
            }
        }
        return words;
    }
}
