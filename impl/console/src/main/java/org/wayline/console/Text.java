/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.console;

import java.util.regex.Pattern;

/** Users' text, made safe for a terminal. */
final class Text {
    /** Controls, the marks that turn the direction of writing, and line breaks. */
    private static final Pattern HARMFUL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private Text() {
    }

    static String harmless(String text) {
        return HARMFUL.matcher(text).replaceAll("?");
    }
}
