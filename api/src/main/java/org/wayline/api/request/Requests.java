/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.request;

import java.util.OptionalLong;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;

/** The checks that all requests share. */
final class Requests {
    private Requests() {
    }

    static void checkEnds(String fromField, String from, String toField, String to) {
        InvalidInputException.checkName(fromField, from);
        InvalidInputException.checkName(toField, to);
        if (from.equals(to)) {
            throw new InvalidInputException(fromField + " and " + toField + " are both '" + from + "'");
        }
    }

    static void checkDelay(OptionalLong maxDelayMicros) {
        maxDelayMicros.ifPresent(bound -> InvalidInputException.checkRange("max-delay-us", bound, 0, Link.MAX_METRIC));
    }
}
