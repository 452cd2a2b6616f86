/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.network;

import org.wayline.api.InvalidInputException;

/**
 * What a link costs to use, and how far it can be relied on. The cost of a service chain weighs these.
 *
 * @param price its price, in the operator's own unit
 * @param availabilityPpm the share of time that it is in service, in parts per million
 * @param reliabilityPpm the chance that it works without a fault, in parts per million
 */
public record Grade(long price, long availabilityPpm, long reliabilityPpm) {
    public static final long PERFECT_PPM = 1_000_000;
    /** Free, and never failing. */
    public static final Grade USUAL = new Grade(0, PERFECT_PPM, PERFECT_PPM);

    public Grade {
        InvalidInputException.checkRange("price", price, 0, Link.MAX_METRIC);
        InvalidInputException.checkRange("availability-ppm", availabilityPpm, 1, PERFECT_PPM);
        InvalidInputException.checkRange("reliability-ppm", reliabilityPpm, 1, PERFECT_PPM);
    }
}
