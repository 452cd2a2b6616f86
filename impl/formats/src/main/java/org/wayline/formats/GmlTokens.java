/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits GML into words, quoted strings and brackets. */
final class GmlTokens {
    private static final Pattern TOKEN =
        Pattern.compile("\\G(?:[\\s\\h]++|#.*+|(\"[^\"]*+\"?|[\\[\\]]|[^\\s\\h\\[\\]\"]++))");
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|(\\w{2,4}));");
    private static final Map<String, String> NAMED =
        Map.of("amp", "&", "quot", "\"", "apos", "'", "lt", "<", "gt", ">");

    private final String text;
    private final Matcher matcher;
    private int line = 1;

    GmlTokens(String text) {
        this.text = text;
        matcher = TOKEN.matcher(text);
    }

    /** Returns a token's value: a string loses its quotation marks, and its character references are replaced. */
    static Cell value(Cell token) {
        var raw = token.text();
        if (!raw.startsWith("\"")) {
            return token;
        }
        if (raw.length() == 1 || !raw.endsWith("\"")) {
            throw token.error("the string", "is never closed");
        }
        return new Cell(ENTITY.matcher(raw.substring(1, raw.length() - 1))
            .replaceAll(entity -> Matcher.quoteReplacement(character(entity))), token.line()).tidy();
    }

    int line() {
        return line;
    }

    Optional<Cell> next() {
        while (matcher.find()) {
            int start = line;
            for (int i = matcher.start(); i < matcher.end(); i++) {
                line += text.charAt(i) == '\n' ? 1 : 0;
            }
            if (matcher.group(1) != null) {
                return Optional.of(new Cell(matcher.group(1), start));
            }
        }
        return Optional.empty();
    }

    private static String character(MatchResult entity) {
        if (entity.group(3) != null) {
            return NAMED.getOrDefault(entity.group(3), entity.group());
        }
        return Character.toString(
            entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16));
    }
}
