/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.wayline.api.device.Aggregate;
import org.wayline.openflow.forwarding.table.EntryId;
import org.wayline.openflow.forwarding.table.HeldFlow;

/**
 * Turns the counters of one switch's steering flows into rates. Each flow is timed by its own age on the switch, so a
 * flow that replaced another counts from its start, and the delay of the answer does not matter.
 */
final class TrafficGauge {
    /** Switches refresh their counters about twice a second, so a shorter span says little. */
    private static final Duration SHORTEST_SPAN = Duration.ofMillis(500);
    /** All ones is OpenFlow's mark of a counter that the switch lacks. */
    private static final long NOT_COUNTED = -1;

    private Map<EntryId, HeldFlow> previous;
    private Map<Aggregate, Long> rates = Map.of();

    /** Returns each aggregate's rate in kbit/s. One whose flows are too new to tell keeps its last rate. */
    synchronized Map<Aggregate, Long> read(List<HeldFlow> flows, Map<EntryId, Aggregate> owners) {
        var latest = new HashMap<EntryId, HeldFlow>();
        var sums = new HashMap<Aggregate, Double>();
        var unsure = new HashSet<Aggregate>();
        for (var flow : flows) {
            var before = before(flow);
            var span = flow.age().minus(before.age());
            boolean telling = flow.bytes() != NOT_COUNTED && span.compareTo(SHORTEST_SPAN) >= 0;
            latest.put(flow.id(), telling ? flow : before);
            var owner = owners.get(flow.id());
            if (owner != null && telling) {
                sums.merge(owner, (flow.bytes() - before.bytes()) * (double) Byte.SIZE / span.toMillis(), Double::sum);
            } else if (owner != null) {
                unsure.add(owner);
            }
        }
        owners.forEach((id, owner) -> {
            if (!latest.containsKey(id)) {
                unsure.add(owner);
            }
        });
        var result = new HashMap<Aggregate, Long>();
        sums.forEach((owner, kbps) -> result.put(owner, Math.round(kbps)));
        unsure.forEach(owner -> result.compute(owner, (key, partial) -> rates.get(key)));
        previous = latest;
        rates = Map.copyOf(result);
        return rates;
    }

    private HeldFlow before(HeldFlow flow) {
        if (previous == null) {
            return flow;
        }
        var known = previous.get(flow.id());
        return known != null && known.bytes() <= flow.bytes() && known.age().compareTo(flow.age()) <= 0 ? known
            : new HeldFlow(flow.id(), flow.match(), 0, Duration.ZERO);
    }
}
