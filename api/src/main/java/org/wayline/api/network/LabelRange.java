/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.network;

import java.util.regex.Pattern;
import org.wayline.api.InvalidInputException;

/** The MPLS labels from one to another, both included. */
public record LabelRange(int first, int last) {
    /** The labels below this one are reserved. */
    public static final int LEAST_LABEL = 16;
    public static final int MAX_LABEL = 0xF_FFFF;

    private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,9})\\s*-\\s*(\\d{1,9})\\s*");

    public LabelRange {
        InvalidInputException.checkRange("the first label of an srgb", first, LEAST_LABEL, MAX_LABEL);
        InvalidInputException.checkRange("the last label of an srgb", last, first, MAX_LABEL);
    }

    /** Reads {@code 16000-23999}. */
    public static LabelRange parse(String text) {
        var parts = RANGE.matcher(text);
        if (!parts.matches()) {
            throw new InvalidInputException("srgb '" + text + "' is not a range of labels, such as 16000-23999");
        }
        return new LabelRange(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    public int size() {
        return last - first + 1;
    }

    @Override
    public String toString() {
        return first + "-" + last;
    }
}
