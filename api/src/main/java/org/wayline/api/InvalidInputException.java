/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api;

/** Input that cannot be acted on. The message is for the operator: it names the field or line, and the value. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_NAME = 1024;

    public InvalidInputException(String message) {
        super(message);
    }

    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns the value if it lies between the two limits, both included. */
    public static long checkRange(String field, long value, long least, long most) {
        if (value < least || value > most) {
            throw new InvalidInputException(field + " must be between " + least + " and " + most + ", not " + value);
        }
        return value;
    }

    /** Returns the text if it can serve as a name: not blank, not endless, and without control characters. */
    public static String checkName(String field, String text) {
        if (text == null || text.isBlank()) {
            throw new InvalidInputException(field + " is missing");
        }
        if (text.length() > LONGEST_NAME) {
            throw new InvalidInputException(
                field + " '" + text.substring(0, 20) + "...' is longer than " + LONGEST_NAME + " characters");
        }
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw new InvalidInputException(
                field + " '" + text.replaceAll("\\p{Cc}", "?") + "' contains a control character");
        }
        return text;
    }
}
