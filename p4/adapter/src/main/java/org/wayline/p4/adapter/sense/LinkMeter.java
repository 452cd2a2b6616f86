/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.sense;

import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.device.LinkTelemetry.Quantity;
import org.wayline.api.network.Link;
import org.wayline.p4.adapter.device.Counters;
import org.wayline.p4.pipeline.Count;
import org.wayline.p4.pipeline.Probe;

/** The measurements of one direction of a link, and the steadier values that paths are computed from. */
final class LinkMeter {
    private static final long STALE = TimeUnit.SECONDS.toNanos(5);
    private static final long DELAY_STEP_MICROS = 200;
    private static final String PROBE = "probe";
    private static final String COUNTERS = "port-counters";

    private final Map<Quantity, Sample> samples = new EnumMap<>(Quantity.class);
    private final DelayFilter delays = new DelayFilter();
    private LossFilter losses = new LossFilter();
    private Counters previous;
    private long pairedRound = Long.MIN_VALUE;
    private boolean settled;
    private long delayMicros;
    private long lossPpm;

    /** Starts from the values of before a restart, which stand until enough probes say otherwise. */
    void recall(Link link) {
        delayMicros = link.delayMicros();
        lossPpm = link.lossPpm();
        settled = true;
    }

    void probed(Probe probe, long now) {
        delays.add(probe, now);
        long delay = delays.delayMicros();
        samples.put(Quantity.DELAY, new Sample(delay, PROBE, now));
        samples.put(Quantity.JITTER, new Sample(delays.jitterMicros(), PROBE, now));
        samples.put(Quantity.QUEUE_DELAY, new Sample(delays.queueingMicros(), PROBE, now));
        if (!settled || delays.isFull()
                && Math.abs(delay - delayMicros) > Math.max(DELAY_STEP_MICROS, delayMicros / 20)) {
            delayMicros = delay;
        }
        settled |= delays.isFull();
    }

    /** Takes the sender's latest counters. */
    void counted(Counters near, int port) {
        if (previous != null && previous.round() != near.round()) {
            var before = previous.sent().getOrDefault(port, Count.ZERO);
            var after = near.sent().getOrDefault(port, Count.ZERO);
            long nanos = near.to() - previous.to();
            Counters.kbps(before, after, nanos).ifPresent(kbps -> {
                samples.put(Quantity.LOAD, new Sample(kbps, COUNTERS, near.to()));
                samples.put(Quantity.PACKET_RATE,
                    new Sample(Math.round((after.packets() - before.packets()) * 1e9 / nanos), COUNTERS, near.to()));
            });
        }
        previous = near;
    }

    /** Takes the latest counters of both ends. */
    void compared(Counters near, int port, Counters far, int farPort) {
        if (near.round() != far.round() || near.round() == pairedRound) {
            return;
        }
        pairedRound = near.round();
        long gap = Math.max(near.to(), far.to()) - Math.min(near.from(), far.from())
            + TimeUnit.MICROSECONDS.toNanos(delayMicros);
        losses.add(near.sent().getOrDefault(port, Count.ZERO).packets(),
            far.received().getOrDefault(farPort, Count.ZERO).packets(), gap, near.to()).ifPresent(ppm -> {
                samples.put(Quantity.LOSS, new Sample(ppm, COUNTERS, near.to()));
                if (Math.abs(ppm - lossPpm) > lossPpm / 4) {
                    lossPpm = ppm;
                }
            });
    }

    /** Forgets an outage, which is no loss of the link that has come back. */
    void revived() {
        losses = new LossFilter();
        lossPpm = 0;
    }

    long delayMicros() {
        return delayMicros;
    }

    long lossPpm() {
        return lossPpm;
    }

    LinkTelemetry telemetry(boolean up, long now, Instant wall) {
        var readings = new EnumMap<Quantity, LinkTelemetry.Reading>(Quantity.class);
        samples.forEach((quantity, sample) -> readings.put(quantity, new LinkTelemetry.Reading(
            Math.clamp(sample.value, 0, Link.MAX_KBPS), sample.method, wall.minusNanos(now - sample.at),
            !up || now - sample.at > STALE)));
        return new LinkTelemetry(readings);
    }

    private record Sample(long value, String method, long at) {
    }
}
