/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.measurement;

import java.util.concurrent.TimeUnit;

/**
 * The round trip between the controller and one switch.
 *
 * <p>An echo is answered by the switch's agent and completes a future, whereas a probe also crosses the flow table and
 * the controller's notification queue. So the switch is sent loops too: probes that go straight into its own table and
 * come back. What they take beyond an echo is the echo's bias. A loop also proves that the switch passes probes on.
 */
public final class ControlChannel {
    /** A switch that has returned no loop by then is taken to be unable to, and is judged by its echoes. */
    private static final long LOOP_PATIENCE = TimeUnit.SECONDS.toNanos(15);

    private final Window echoes = new Window(8);
    private final Window loops = new Window(16);
    private final long connectedAt;
    private long listeningSince = Long.MAX_VALUE;
    private long heardUpTo;

    public ControlChannel(long connectedAt) {
        this.connectedAt = connectedAt;
    }

    public void echoed(long sentAt, long now) {
        echoes.add(now - sentAt);
        if (loops.size() == 0 && sentAt - connectedAt > LOOP_PATIENCE) {
            heard(sentAt);
        }
    }

    /** Takes a loop. If an earlier one is missing, the channel has lost probes too, and no link is to blame. */
    public void looped(long sentAt, long now, boolean afterGap) {
        if (afterGap) {
            listeningSince = sentAt;
        }
        loops.add(now - sentAt);
        heard(sentAt);
    }

    /** Returns the echo's round trip with its bias, or 0 if none is known yet. */
    public long roundTripNanos() {
        return Math.max(echoes.typical(), loops.typical());
    }

    /** Returns the time up to which the switch is known to have passed on all that it was sent or received. */
    public long heardUpTo() {
        return heardUpTo;
    }

    /** Returns the time from which the switch has passed every probe on; the end of time if it has not yet. */
    public long listeningSince() {
        return listeningSince;
    }

    private void heard(long sentAt) {
        listeningSince = Math.min(listeningSince, sentAt);
        heardUpTo = Math.max(heardUpTo, sentAt);
    }
}
