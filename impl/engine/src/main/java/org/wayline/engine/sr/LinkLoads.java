/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.Map;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.network.Link;

/**
 * What the links carry, for the algorithms that weigh it. A quantity without a fresh reading is estimated: the load is
 * what is reserved, packets have 1,000 bytes, and a link is an M/M/1 queue.
 *
 * @param telemetry the measurements, by link id
 * @param ownKbps the part of the measured load that is the policy's own, which it must not flee from
 */
public record LinkLoads(Map<String, LinkTelemetry> telemetry, Map<String, Long> ownKbps) {
    public static final LinkLoads UNMEASURED = new LinkLoads(Map.of(), Map.of());

    private static final double PACKET_KBITS = 8;
    /** A real queue is finite, while that of the model grows without end as the link fills. */
    private static final double MOST_WAITING = 100;

    public LinkLoads {
        telemetry = Map.copyOf(telemetry);
        ownKbps = Map.copyOf(ownKbps);
    }

    public LinkLoads without(Map<String, Long> kbpsByLink) {
        return new LinkLoads(telemetry, kbpsByLink);
    }

    /** Returns the state of a link on which this much is reserved. */
    public Load on(Link link, long reservedKbps) {
        var readings = telemetry.getOrDefault(link.id(), LinkTelemetry.NONE);
        double measured = fresh(readings, LinkTelemetry.Quantity.LOAD, -1);
        double kbps = measured < 0 ? reservedKbps : Math.max(0, measured - ownKbps.getOrDefault(link.id(), 0L));
        double capacity = Math.max(1, link.capacityKbps());
        double waiting = kbps >= capacity ? MOST_WAITING : Math.min(MOST_WAITING, kbps / (capacity - kbps));
        return new Load(kbps, fresh(readings, LinkTelemetry.Quantity.PACKET_RATE, kbps / PACKET_KBITS),
            fresh(readings, LinkTelemetry.Quantity.QUEUE_DELAY, waiting * PACKET_KBITS / capacity * 1e6));
    }

    private static double fresh(LinkTelemetry readings, LinkTelemetry.Quantity quantity, double otherwise) {
        var reading = readings.readings().get(quantity);
        return reading == null || reading.stale() ? otherwise : reading.value();
    }

    /** The traffic of one link. */
    public record Load(double kbps, double packetsPerSecond, double queueMicros) {
    }
}
