/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.wayline.api.InvalidInputException;

/** Errors that point at a line, in words that are safe to print whatever the file held. */
final class Errors {
    private static final int LONGEST_VALUE = 60;
    private static final int LONGEST_MESSAGE = 500;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Errors() {
    }

    static InvalidInputException at(int line, String message) {
        return at(line, message, null);
    }

    static InvalidInputException at(int line, String message, Throwable cause) {
        return new InvalidInputException("line " + line + ": " + printable(message, LONGEST_MESSAGE), cause);
    }

    /** Makes a value of the model, and adds the line to the model's own refusal. */
    static <T> T located(int line, Supplier<T> maker) {
        try {
            return maker.get();
        } catch (InvalidInputException e) {
            throw at(line, e.getMessage(), e);
        }
    }

    static String quote(String value) {
        return "'" + printable(value, LONGEST_VALUE) + "'";
    }

    /** Returns the number of the line that holds a position. */
    static int lineAt(CharSequence text, int position) {
        return 1 + (int) text.chars().limit(position).filter(ch -> ch == '\n').count();
    }

    private static String printable(String text, int longest) {
        return CONTROL.matcher(text.length() > longest ? text.substring(0, longest) + "..." : text).replaceAll("?");
    }
}
