/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.sense;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalLong;
import org.wayline.api.network.Link;

/**
 * The loss of a link, from the packets counted at its two ends over the last few readings. The ends are never read at
 * the same instant, so a difference that the packets of that gap could explain counts as none.
 */
final class LossFilter {
    private static final int WINDOW = 6;

    private final Deque<Sample> samples = new ArrayDeque<>();

    /** Takes two totals, and the time within which they were read and a packet crosses. Returns the loss in ppm. */
    OptionalLong add(long sent, long received, long gapNanos, long now) {
        var last = samples.peekLast();
        if (last != null && (sent < last.sent || received < last.received || now <= last.at)) {
            samples.clear();
        }
        double perNano = samples.isEmpty() ? 0 : (sent - samples.getLast().sent) / (double) (now - last.at);
        samples.addLast(new Sample(sent, received, gapNanos, perNano, now));
        if (samples.size() > WINDOW) {
            samples.removeFirst();
        }
        var first = samples.getFirst();
        long offered = sent - first.sent;
        if (offered == 0) {
            return OptionalLong.empty();
        }
        long missing = offered - (received - first.received);
        double peak = samples.stream().mapToDouble(Sample::perNano).max().orElseThrow();
        double doubt = 3 + 2 * peak * (first.gapNanos + gapNanos);
        return OptionalLong.of(missing > doubt ? Math.round(missing * (double) Link.TOTAL_LOSS_PPM / offered) : 0);
    }

    private record Sample(long sent, long received, long gapNanos, double perNano, long at) {
    }
}
