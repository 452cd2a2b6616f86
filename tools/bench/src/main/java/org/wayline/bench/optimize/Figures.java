/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.optimize;

import java.util.List;

/**
 * What one run of the optimizer gave.
 *
 * @param demands how many the network has
 * @param ecmp the worst utilization without a policy
 * @param utilization the same under the plan, by the {@link Audit}
 * @param bound the optimizer's lower bound
 * @param policies how many the plan has
 * @param millis the time from the network to the plan
 */
record Figures(int demands, double ecmp, double utilization, double bound, int policies, long millis) {
    static Figures parse(String line) {
        var words = List.of(line.strip().split(" ")).iterator();
        return new Figures(Integer.parseInt(words.next()), Double.parseDouble(words.next()),
            Double.parseDouble(words.next()), Double.parseDouble(words.next()), Integer.parseInt(words.next()),
            Long.parseLong(words.next()));
    }

    String line() {
        return demands + " " + ecmp + " " + utilization + " " + bound + " " + policies + " " + millis;
    }
}
