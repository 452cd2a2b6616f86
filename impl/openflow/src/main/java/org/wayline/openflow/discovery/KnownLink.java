/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.util.concurrent.TimeUnit;
import org.wayline.openflow.measurement.LinkMeter;
import org.wayline.openflow.measurement.Tally;

/** One direction of a link that works, or did lately. */
final class KnownLink {
    private static final int FEWEST_MISSES = 32;
    private static final int MOST_MISSES = 240;
    /** The chance that is accepted of a run of losses passing for silence. */
    private static final double FALSE_ALARM = 1e-9;
    private static final long LONGEST_SILENCE = TimeUnit.SECONDS.toNanos(8);
    private static final int FEWEST_PADDED = 8;

    final KnownPort source;
    final KnownPort destination;
    final LinkMeter meter;
    boolean up;
    /** When it came up or went down. */
    long since;

    KnownLink(KnownPort source, KnownPort destination, LinkMeter meter) {
        this.source = source;
        this.destination = destination;
        this.meter = meter;
    }

    boolean touches(KnownPort port) {
        return source.equals(port) || destination.equals(port);
    }

    /** Returns whether the latest probe is overdue. */
    boolean isSuspect(long now) {
        return up && source.probes.tally(false, source.probes.latestArrived(), now - meter.flightNanos()).sent() > 0;
    }

    /** Returns whether more probes in a row are missing than the link's loss can explain. */
    boolean isSilent() {
        long lastSign = Math.max(source.probes.latestArrived(), start());
        int missed = source.probes.tally(false, lastSign, judgedUpTo()).sent();
        if (missed < FEWEST_MISSES) {
            return judgedUpTo() - lastSign > LONGEST_SILENCE && missed > FEWEST_MISSES / 2;
        }
        double loss = source.probes.tally(false, start(), lastSign).share();
        return missed >= MOST_MISSES || Math.pow(loss, missed) < FALSE_ALARM
            || judgedUpTo() - lastSign > LONGEST_SILENCE;
    }

    /** Counts the recent probes that best stand for the traffic. A run of losses at the end may yet be an outage. */
    Tally recentProbes() {
        long upTo = Math.min(judgedUpTo(), source.probes.latestArrived());
        var padded = source.probes.tally(true, start(), upTo);
        return padded.sent() >= FEWEST_PADDED ? padded : source.probes.tally(false, start(), upTo);
    }

    /** Returns the time from which a missing probe is the link's fault, not that of a session that was being set up. */
    private long start() {
        return Math.max(since, Math.max(source.owner.channel.listeningSince(),
            destination.owner.channel.listeningSince()));
    }

    /** Returns the time up to which a probe would have been reported by now. A stalled switch holds it back. */
    private long judgedUpTo() {
        return Math.min(source.owner.channel.heardUpTo(), destination.owner.channel.heardUpTo()) - meter.flightNanos();
    }
}
