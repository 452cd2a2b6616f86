/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.measurement.PortCounters;

/**
 * One period's readings of every switch's counters: two in quick succession, which bound a short link's loss closely,
 * and a third once the packets of the first have crossed the slowest link.
 */
final class CounterRound {
    private static final int READINGS = 3;
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(1);

    private final Map<Port, List<PortCounters>> readings = new HashMap<>();
    private final Set<String> awaited = new HashSet<>();
    private final Wiring wiring;
    private final Sensors sensors;
    private int asked;
    private long askedAt;
    private long firstAnsweredAt;

    CounterRound(Wiring wiring, Sensors sensors) {
        this.wiring = wiring;
        this.sensors = sensors;
    }

    void accept(Event.Counted answer) {
        if (answer.askedAt() >= askedAt && awaited.remove(answer.switchId())) {
            answer.ports().forEach((number, counters) -> readings
                .computeIfAbsent(new Port(answer.switchId(), number), port -> new ArrayList<>()).add(counters));
        }
    }

    /** Goes on, and returns whether the round is over and the links' meters have its result. */
    boolean advance(long now) {
        if (!awaited.isEmpty() && now - askedAt < PATIENCE) {
            return false;
        }
        var working = wiring.links().stream().filter(link -> link.up).toList();
        if (asked == READINGS) {
            working.forEach(link -> link.meter.updateLoss(readings.getOrDefault(link.source.id, List.of()),
                readings.getOrDefault(link.destination.id, List.of()), link.source.speedKbps(), link.recentProbes(),
                now));
            return true;
        }
        if (asked == 1) {
            firstAnsweredAt = now;
        } else if (asked == 2 && working.stream().anyMatch(link -> now - firstAnsweredAt < link.meter.flightNanos())) {
            return false;
        }
        asked++;
        askedAt = now;
        awaited.clear();
        wiring.connected().map(KnownSwitch::id).forEach(awaited::add);
        awaited.forEach(sensors::readCounters);
        return false;
    }
}
