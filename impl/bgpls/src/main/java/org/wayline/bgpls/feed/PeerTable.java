/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.feed;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wayline.bgpls.igp.Advert;
import org.wayline.bgpls.igp.Area;

/** The routes of one peer: those of its present session, and those that were last fit to use. */
public final class PeerTable {
    /** An IGP that never rests for the settling time is believed after this many of them. */
    private static final int MOST_SETTLING_TIMES = 12;

    private final Map<ByteBuffer, Advert> routes = new LinkedHashMap<>();
    private final Map<Class<?>, Integer> counts = new HashMap<>();
    private final Feed feed;
    private final String peer;
    private Duration settling = Duration.ZERO;
    private List<Advert> inUse = List.of();
    private Instant firstRoute = Instant.EPOCH;
    private Instant lastRoute = Instant.EPOCH;
    private boolean whole;
    private boolean everWhole;

    PeerTable(Feed feed, String peer) {
        this.feed = feed;
        this.peer = peer;
    }

    /** Sets how long a peer that sends no End-of-RIB must be silent for its table to count as whole. */
    public void settleAfter(Duration time) {
        settling = time;
    }

    public void apply(Changes changes, Instant now) {
        if (routes.isEmpty()) {
            firstRoute = now;
        }
        changes.withdrawn().forEach(nlri -> tally(routes.remove(nlri), -1));
        changes.announced().forEach((nlri, advert) -> {
            tally(routes.put(nlri, advert), -1);
            tally(advert, 1);
        });
        lastRoute = now;
        if (whole || changes.endOfRib()) {
            // An empty table is that of a router whose IGP is not up, or of a reflector that has lost its own peers.
            whole = hasTopology();
            feed.changed(now);
        }
    }

    /** Takes the end of the session. What was in use stays in use. */
    public void lost(Instant now) {
        routes.clear();
        counts.clear();
        if (whole) {
            whole = false;
            feed.changed(now);
        }
    }

    /** Returns whether the present session has delivered its whole table. */
    public boolean isWhole() {
        return whole;
    }

    public int size() {
        return routes.size();
    }

    public int count(Class<? extends Advert> kind) {
        return counts.getOrDefault(kind, 0);
    }

    String peer() {
        return peer;
    }

    boolean wasEverWhole() {
        return everWhole;
    }

    void settle(Instant now) {
        if (!whole && hasTopology() && (!now.isBefore(lastRoute.plus(settling))
                || !now.isBefore(firstRoute.plus(settling.multipliedBy(MOST_SETTLING_TIMES))))) {
            whole = true;
            feed.changed(now);
        }
    }

    /** Returns the routes to use: the present ones if they are whole, and else those last returned. */
    List<Advert> use() {
        if (whole) {
            everWhole = true;
            inUse = List.copyOf(routes.values());
        }
        return inUse;
    }

    /** Lets go of the old routes of some areas, for which other peers now speak. */
    void yieldAreas(Set<Area> areas) {
        inUse = inUse.stream().filter(advert -> !areas.contains(advert.area())).toList();
    }

    private boolean hasTopology() {
        return count(Advert.OfNode.class) + count(Advert.OfLink.class) > 0;
    }

    private void tally(Advert advert, int step) {
        if (advert != null) {
            counts.merge(advert.getClass(), step, Integer::sum);
        }
    }
}
