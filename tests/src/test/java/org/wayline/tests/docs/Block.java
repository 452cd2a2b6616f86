/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.docs;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A fenced {@code sh} block of the manual.
 *
 * @param line the number of its first command's line in the page
 * @param excuse why it is not run, from a comment {@code <!-- not run: REASON -->} above it
 * @param output the text of an {@code output} block that follows it
 */
record Block(int line, String script, Optional<String> excuse, Optional<String> output) {
    private static final Pattern FENCED = Pattern.compile("""
        (?:<!--\\s*not\\ run:\\s*(?<excuse>[^\\s>][^>]*?)\\s*-->\\s*?)?
        ^(?<indent>\\ *)```(?:sh|bash|shell)\\n(?<script>.*?)^\\k<indent>```$
        (?:\\s*```output\\n(?<output>.*?)^\\ *```$)?""", Pattern.COMMENTS | Pattern.DOTALL | Pattern.MULTILINE);
    private static final String WORD = "(?:'[^']*'|\"[^\"]*\"|[^\\s'\"#|&;<>()])+";
    private static final Pattern CALL =
        Pattern.compile("(?:\\./|bin/|^ *)wayline((?: +(?![0-9]>)" + WORD + ")+)", Pattern.MULTILINE);

    static List<Block> allOf(String page) {
        return FENCED.matcher(page).results().map(found -> new Block(
            (int) page.substring(0, found.start("script")).lines().count() + 1, found.group("script"),
            Optional.ofNullable(found.group("excuse")), Optional.ofNullable(found.group("output")))).toList();
    }

    /** The arguments of each call of {@code wayline}. */
    List<List<String>> calls() {
        return CALL.matcher(script.replace("\\\n", " ")).results().map(call -> Pattern.compile(WORD)
            .matcher(call.group(1)).results().map(MatchResult::group)
            .map(word -> word.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2")).toList()).toList();
    }
}
