/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.regex.Pattern;

/** Tells a format by how its files begin. What is nothing else is taken for a table. */
final class FormatDetector {
    private static final int SNIFFED_CHARACTERS = 1 << 16;
    private static final Pattern XML = pattern("\\A<[?!a-z]");
    private static final Pattern JSON = pattern("\\A(\\{|\\[\\s*+[\\[{\"\\]])|^\\h*+\\{\\s*+\"");
    private static final Pattern SNDLIB = pattern("\\A\\?SNDlib|^\\h*+NODES\\h*+\\(\\h*+$");
    private static final Pattern GML = pattern("^\\h*+graph\\s*+\\[");
    private static final Pattern REPETITA = pattern("^\\h*+NODES\\h++[^\\s,;]++\\h*+$");
    private static final Pattern REPETITA_DEMANDS = pattern("^\\h*+DEMANDS\\h++-?\\d++\\h*+$");
    private static final Pattern REPETITA_HEADING = pattern("^\\h*+(label\\h|EDGES\\h++\\d)");

    private FormatDetector() {
    }

    static Format detect(String text) {
        var head = head(text);
        if (XML.matcher(head).find()) {
            return Format.GRAPHML;
        } else if (SNDLIB.matcher(head).find()) {
            return Format.SNDLIB;
        } else if (GML.matcher(head).find()) {
            return Format.GML;
        } else if (JSON.matcher(head).find()) {
            return Format.JSON;
        }
        // A table's title may read "Nodes 2026" too, so the start alone does not settle it.
        boolean repetita = REPETITA_DEMANDS.matcher(head).lookingAt()
            || REPETITA.matcher(head).find() && REPETITA_HEADING.matcher(head).find();
        return repetita ? Format.REPETITA : Format.CSV;
    }

    static boolean isRepetitaDemands(String text) {
        return REPETITA_DEMANDS.matcher(head(text)).find() && !CsvTable.hasHeader(text);
    }

    private static String head(String text) {
        var content = text.stripLeading();
        return content.substring(0, Math.min(content.length(), SNIFFED_CHARACTERS));
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
    }
}
