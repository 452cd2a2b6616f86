/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.traffic;

import org.wayline.api.request.TrafficClass;

/**
 * What delay and loss cost one unit of a class's traffic. The scale is common to all classes, so it also says which
 * of them gives way when not all fit.
 *
 * @param perMilli the cost of a millisecond
 * @param perPercent the cost of losing one packet in a hundred
 */
public record Stake(double perMilli, double perPercent) {
    /** The stake of traffic whose class is unknown. */
    static final Stake UNKNOWN = of(TrafficClass.INTERACTIVE);

    public static Stake of(TrafficClass trafficClass) {
        return switch (trafficClass) {
            case CONVERSATIONAL -> new Stake(3, 1);
            case STREAMING -> new Stake(0.1, 0.25);
            case INTERACTIVE -> new Stake(0.04, 0.4);
            case BACKGROUND -> new Stake(0.016, 1.6);
        };
    }

    public double cost(long delayMicros, long lossPpm) {
        return perMilli * delayMicros / 1e3 + perPercent * lossPpm / 1e4;
    }

    /** Returns the least difference in cost that is more than an error of measurement. */
    public double noticeable() {
        return cost(Gain.DELAY_MICROS, Gain.LOSS_PPM);
    }
}
