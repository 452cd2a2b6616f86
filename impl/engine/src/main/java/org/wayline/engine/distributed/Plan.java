/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.distributed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wayline.api.InvalidInputException;

/**
 * A list of waypoints and its delay.
 *
 * @param waypoints the SR nodes to pass, without the headend; the last is the destination
 * @param delayMicros the sum of the segments' delays
 */
public record Plan(List<String> waypoints, long delayMicros) {
    /** The lowest delay first; ties go to the shorter list, then by name. */
    public static final Comparator<Plan> FASTEST = Comparator.comparingLong(Plan::delayMicros)
        .thenComparingInt(Plan::length).thenComparing(plan -> String.join("\0", plan.waypoints));

    public Plan {
        waypoints = List.copyOf(waypoints);
        if (waypoints.isEmpty() || delayMicros < 0) {
            throw new InvalidInputException("A plan needs a waypoint, and a delay that is not negative.");
        }
    }

    public String destination() {
        return waypoints.getLast();
    }

    public int length() {
        return waypoints.size();
    }

    /** Returns the delay's band: 0 below 1 ms, 1 from 1 ms, 2 from 10 ms, and so on. */
    public int band() {
        return bandOf(delayMicros);
    }

    static int bandOf(long micros) {
        int band = 0;
        for (long millis = micros / 1000; millis > 0; millis /= 10) {
            band++;
        }
        return band;
    }

    /** Returns this plan's place in an advertisement, which holds one plan for each destination and length. */
    String key() {
        return destination() + '\0' + (char) length();
    }

    /** Returns this plan of a neighbour as seen from one segment earlier. */
    Plan behind(String neighbour, long segmentMicros) {
        var longer = new ArrayList<String>(length() + 1);
        longer.add(neighbour);
        longer.addAll(waypoints);
        return new Plan(longer, segmentMicros + delayMicros);
    }
}
