/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.measurement;

import java.util.Arrays;

/** The latest samples of a time. */
final class Window {
    private final long[] samples;
    private long added;

    Window(int capacity) {
        samples = new long[capacity];
    }

    void add(long sample) {
        samples[(int) (added++ % samples.length)] = sample;
    }

    int size() {
        return (int) Math.min(added, samples.length);
    }

    /** Returns the sample below which this share of them lies, or 0 if there is none. */
    long quantile(double share) {
        var sorted = Arrays.copyOf(samples, size());
        Arrays.sort(sorted);
        return sorted.length == 0 ? 0 : sorted[(int) (share * (sorted.length - 1))];
    }

    /** Returns the lower quartile. A busy processor only ever adds time, so the truth lies near the low end. */
    long typical() {
        return quantile(0.25);
    }
}
