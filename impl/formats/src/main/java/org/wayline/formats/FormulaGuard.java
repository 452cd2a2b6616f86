/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.Optional;
import java.util.regex.Pattern;

/** The leading apostrophe by which a spreadsheet takes a cell as text, put on and taken off without loss. */
final class FormulaGuard {
    private static final Pattern FORMULA_OR_COMMENT = Pattern.compile("'*+[-=+@#\\h]");

    private FormulaGuard() {
    }

    static String protect(String text) {
        return atRisk(text) ? "'" + text : text;
    }

    /** Returns the text that a cell protects, if it is a protected one. */
    static Optional<String> protectedText(String cell) {
        return cell.startsWith("'") ? Optional.of(cell.substring(1)).filter(FormulaGuard::atRisk) : Optional.empty();
    }

    /** Besides formulas, this covers what the reader would take for a comment or for padding. */
    private static boolean atRisk(String text) {
        return FORMULA_OR_COMMENT.matcher(text).lookingAt() || !new Cell(text, 0).tidy().text().equals(text);
    }
}
