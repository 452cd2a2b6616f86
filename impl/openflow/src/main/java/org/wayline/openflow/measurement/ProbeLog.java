/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.measurement;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;

/** The probes that one port sent lately, and which of them arrived. A probe is known by the time it was sent. */
public final class ProbeLog {
    /** A probe that takes longer is refused. */
    private static final long LIFETIME = TimeUnit.SECONDS.toNanos(3);
    private static final long MEMORY = TimeUnit.SECONDS.toNanos(10);

    private final NavigableMap<Long, Boolean> small = new TreeMap<>();
    private final NavigableMap<Long, Boolean> padded = new TreeMap<>();
    private final NavigableSet<Long> unspent = new TreeSet<>();
    private long latestArrived;

    /** Notes a probe, and returns its time stamp, which no other probe of this port has. */
    public long send(long now, boolean isPadded) {
        long stamp = now;
        while (small.containsKey(stamp) || padded.containsKey(stamp)) {
            stamp++;
        }
        (isPadded ? padded : small).put(stamp, false);
        unspent.add(stamp);
        unspent.headSet(now - MEMORY).clear();
        small.headMap(now - MEMORY).clear();
        padded.headMap(now - MEMORY).clear();
        return stamp;
    }

    /** Returns whether a probe is fresh and seen for the first time. It never will be again. */
    public boolean spend(long sentAt, long now) {
        return unspent.remove(sentAt) && now - sentAt <= LIFETIME;
    }

    /** Notes that a probe has reached the far end of its link. */
    public void arrived(long sentAt) {
        (isPadded(sentAt) ? padded : small).replace(sentAt, true);
        latestArrived = Math.max(latestArrived, sentAt);
    }

    public boolean isPadded(long sentAt) {
        return padded.containsKey(sentAt);
    }

    /** Returns when the newest probe that has arrived was sent. */
    public long latestArrived() {
        return latestArrived;
    }

    /** Counts the probes of one size that were sent after one moment and up to another. */
    public Tally tally(boolean isPadded, long after, long upTo) {
        if (upTo <= after) {
            return new Tally(0, 0);
        }
        var fates = (isPadded ? padded : small).subMap(after, false, upTo, true).values();
        return new Tally(fates.size(), Collections.frequency(fates, false));
    }
}
