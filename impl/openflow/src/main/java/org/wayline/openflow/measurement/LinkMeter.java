/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.measurement;

import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.network.Link;

/**
 * The measurements of one direction of a link.
 *
 * <p>The delay is that of Yu, Yi and Yang (2016, doi:10.11959/j.issn.1000-0801.2016282): ((T1 + T2) - (Ta + Tb)) / 2,
 * from the probes' times each way and the two control channels' round trips. That assumes the same delay each way.
 * Where the directions plainly differ, as when one has a queue, each is given its own: T1 - (Ta + Tb) / 2.
 */
public final class LinkMeter {
    private static final long SYMMETRY = TimeUnit.MILLISECONDS.toNanos(1);
    private static final long FLIGHT_MARGIN = TimeUnit.MILLISECONDS.toNanos(10);
    private static final int FEWEST_SAMPLES = 6;
    private static final int FEWEST_LOST_PROBES = 3;
    private static final long BUSY_KBPS = 500;
    private static final int LONGEST_FRAME_BYTES = 1514;
    /** Padded probes add at most this share to a link's load. */
    private static final double PROBE_SHARE = 0.03;
    private static final long CALM_GAP = TimeUnit.MILLISECONDS.toNanos(250);
    private static final String PROBE = "probe";
    private static final String COUNTERS = "port-counters";

    private final Map<LinkTelemetry.Quantity, Sample> samples = new EnumMap<>(LinkTelemetry.Quantity.class);
    private Window transits;
    private LinkCounters counters;
    private LinkCounters.Interval interval;
    private long lastProbeAt;
    private long flightNanos;
    private boolean lossy;

    public LinkMeter() {
        restart();
    }

    /** Forgets the raw samples, so that an outage counts as neither delay nor loss. The readings stay. */
    public void restart() {
        transits = new Window(16);
        counters = new LinkCounters();
        interval = new LinkCounters.Interval(0, 0, 0);
        lossy = false;
    }

    public void probeArrived(long sentAt, long now) {
        transits.add(now - sentAt);
        lastProbeAt = now;
        flightNanos = transits.quantile(1) * 5 / 4 + FLIGHT_MARGIN;
    }

    /** Returns a time within which a packet crosses the link, if it does at all. */
    public long flightNanos() {
        return flightNanos;
    }

    /** Works out the delay and the jitter, given the opposite direction and the sum of both control round trips. */
    public void updateDelay(Optional<LinkMeter> reverse, long roundTripsNanos) {
        if (transits.size() < FEWEST_SAMPLES) {
            return;
        }
        long forth = transits.typical();
        long back = reverse.map(meter -> meter.transits.typical()).filter(time -> Math.abs(time - forth) <= SYMMETRY)
            .orElse(forth);
        put(LinkTelemetry.Quantity.DELAY, (forth + back - roundTripsNanos) / 2000, PROBE, lastProbeAt);
        put(LinkTelemetry.Quantity.JITTER, (transits.quantile(0.75) - forth) / 1000, PROBE, lastProbeAt);
    }

    /**
     * Works out the load and the loss. Counters see every packet, so their loss stands unless the probes prove more:
     * a shaper drops packets before any port counts them.
     */
    public void updateLoss(List<PortCounters> source, List<PortCounters> destination, long speedKbps, Tally probes,
            long now) {
        var counted = counters.add(source, destination, flightNanos, speedKbps, probes.lost() > 0);
        counted.ifPresent(latest -> {
            interval = latest;
            if (source.getLast().countsBytes()) {
                put(LinkTelemetry.Quantity.LOAD, latest.loadKbps(), COUNTERS, now);
            }
        });
        boolean blind = source.isEmpty() || destination.isEmpty();
        if (probes.lost() >= FEWEST_LOST_PROBES && probes.leastShare() > interval.loss()
                || blind && probes.sent() >= FEWEST_SAMPLES) {
            put(LinkTelemetry.Quantity.LOSS, Math.round(probes.share() * Link.TOTAL_LOSS_PPM), PROBE, now);
        } else if (counted.isPresent()) {
            put(LinkTelemetry.Quantity.LOSS, Math.round(interval.loss() * Link.TOTAL_LOSS_PPM), COUNTERS, now);
        }
        lossy = probes.lost() > 0 || interval.loss() > 0;
    }

    /**
     * Returns the size of the probes that are sent only to find loss, or 0 for the smallest. A full queue often has
     * room left for a small frame, so on a busy link they are a little larger than the traffic's.
     */
    public int lossProbeBytes() {
        return interval.loadKbps() < BUSY_KBPS ? 0
            : (int) Math.min(LONGEST_FRAME_BYTES, interval.meanFrameBytes() * 5 / 4);
    }

    /** Returns the least time between those probes. An idle link that loses nothing needs none. */
    public long lossProbeGapNanos() {
        if (interval.loadKbps() < BUSY_KBPS) {
            return lossy ? 0 : Long.MAX_VALUE;
        }
        long affordable = Math.round(lossProbeBytes() * 8e6 / (PROBE_SHARE * interval.loadKbps()));
        return lossy ? affordable : Math.max(affordable, CALM_GAP);
    }

    public OptionalLong value(LinkTelemetry.Quantity quantity) {
        var sample = samples.get(quantity);
        return sample == null ? OptionalLong.empty() : OptionalLong.of(sample.value);
    }

    /** Returns the readings. Those last sampled before a time are stale; the origin is the wall clock at time 0. */
    public LinkTelemetry telemetry(Instant origin, long staleBefore) {
        var readings = new EnumMap<LinkTelemetry.Quantity, LinkTelemetry.Reading>(LinkTelemetry.Quantity.class);
        samples.forEach((quantity, sample) -> readings.put(quantity, new LinkTelemetry.Reading(sample.value,
            sample.method, origin.plusNanos(sample.at), sample.at < staleBefore)));
        return new LinkTelemetry(readings);
    }

    private void put(LinkTelemetry.Quantity quantity, long value, String method, long at) {
        samples.put(quantity, new Sample(Math.clamp(value, 0, Link.MAX_KBPS), method, at));
    }

    private record Sample(long value, String method, long at) {
    }
}
