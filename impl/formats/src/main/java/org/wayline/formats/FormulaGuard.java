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
    // Besides formulas, this covers what the reader would take for a comment or for padding.
    private static final Pattern AT_RISK = Pattern.compile("^'*+[-=+@#\\h\\s]|[\\h\\s]\\z");

    private FormulaGuard() {
    }

    static String protect(String text) {
        return AT_RISK.matcher(text).find() ? "'" + text : text;
    }

    /** Returns the text that a cell protects, if it is a protected one. */
    static Optional<String> protectedText(String cell) {
        return cell.startsWith("'") ? Optional.of(cell.substring(1)).filter(text -> AT_RISK.matcher(text).find())
            : Optional.empty();
    }
}
