/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.regex.Pattern;
import org.wayline.api.network.Coordinates;

/** Latitudes and longitudes in decimal degrees: {@code -3.7}, {@code -3,7} or {@code 3.7° W}. */
final class Degrees {
    private static final Pattern ANGLE = Pattern.compile("([-+]?[\\d.,]++(?:e[-+]?\\d++)?) ?°? ?([nsew]?)");

    private Degrees() {
    }

    static Coordinates coordinates(Cell latitude, Cell longitude) {
        return new Coordinates(angle("latitude", latitude, "ns", 90), angle("longitude", longitude, "ew", 180));
    }

    private static double angle(String field, Cell cell, String compass, int most) {
        var matcher = ANGLE.matcher(cell.lowerCase().replace('−', '-'));
        if (!matcher.matches() || !compass.contains(matcher.group(2))) {
            throw cell.error(field, "is not in decimal degrees");
        }
        double degrees = new Cell(matcher.group(1).replace(',', '.'), cell.line()).number(field).doubleValue();
        if (Math.abs(degrees) > most) {
            throw cell.error(field, "is not between -" + most + " and " + most + " degrees");
        }
        if (matcher.group(2).equals(compass.substring(1))) {
            return -Math.abs(degrees);
        }
        // A BigDecimal has no negative zero, and an export must read back equal.
        return degrees == 0 && cell.text().startsWith("-") ? -0.0 : degrees;
    }
}
