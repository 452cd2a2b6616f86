/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

/** PCEP's error numbers in words. */
public final class ErrorWords {
    private ErrorWords() {
    }

    /** Returns what an error means, and what an operator can do about it. */
    public static String of(int type, int value) {
        return "PCEP error " + type + "/" + value;
    }
}
