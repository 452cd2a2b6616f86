/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.device;

import java.util.Map;
import java.util.OptionalLong;
import org.wayline.api.network.Link;
import org.wayline.p4.pipeline.Count;
import org.wayline.p4.pipeline.DropReason;
import org.wayline.p4.pipeline.Key;

/**
 * One reading of a switch's counters. All switches are read at about the same times.
 *
 * @param round the number of that time
 * @param from when the reading of the ports began
 * @param to when it ended
 * @param sent what left each port
 * @param received what reached each port
 * @param drops the packets dropped, by {@link DropReason#index()}
 * @param policies the traffic of each steering entry
 */
public record Counters(long round, long from, long to, Map<Integer, Count> sent, Map<Integer, Count> received,
        Map<Integer, Count> drops, Map<Key, Count> policies) {
    public Counters {
        sent = Map.copyOf(sent);
        received = Map.copyOf(received);
        drops = Map.copyOf(drops);
        policies = Map.copyOf(policies);
    }

    /** Returns the rate of a counter that has grown from one reading to another, or nothing if it began anew. */
    public static OptionalLong kbps(Count before, Count after, long nanos) {
        return after.bytes() < before.bytes() || nanos <= 0 ? OptionalLong.empty()
            : OptionalLong.of(Math.min(Link.MAX_KBPS, Math.round((after.bytes() - before.bytes()) * 8e6 / nanos)));
    }
}
