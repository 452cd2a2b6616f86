/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.network;

import org.wayline.api.InvalidInputException;

/** A place on the earth, in degrees. */
public record Coordinates(double latitude, double longitude) {
    public Coordinates {
        if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
            throw new InvalidInputException(
                "latitude " + latitude + " and longitude " + longitude + " are not a place on the earth");
        }
    }
}
