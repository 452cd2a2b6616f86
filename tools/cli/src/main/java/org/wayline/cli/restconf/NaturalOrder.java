/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.restconf;

/** Orders texts as people do: {@code edge_9} before {@code edge_10}. */
public final class NaturalOrder {
    private NaturalOrder() {
    }

    public static int compare(String left, String right) {
        // While the two are equal so far, their runs of digits are equally long, so one position serves both.
        int at = 0;
        while (at < left.length() && at < right.length()) {
            int leftDigits = digits(left, at);
            int rightDigits = digits(right, at);
            if (leftDigits > 0 && rightDigits > 0 && leftDigits != rightDigits) {
                return Integer.compare(leftDigits, rightDigits);
            }
            if (left.charAt(at) != right.charAt(at)) {
                return Character.compare(left.charAt(at), right.charAt(at));
            }
            at++;
        }
        return Integer.compare(left.length(), right.length());
    }

    private static int digits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - from;
    }
}
