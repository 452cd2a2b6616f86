/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.simulator;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.wayline.p4.pipeline.Count;
import org.wayline.p4.pipeline.Counter;
import org.wayline.p4.pipeline.Probe;
import org.wayline.p4.pipeline.Table;

/** A link between two simulated switches. Its delays are written into the probes, which come back at once. */
public final class Cable {
    private volatile long delayMicros;
    private volatile long queueingMicros;
    private volatile boolean up = true;

    private Cable() {
    }

    /** Joins two ports, with a delay in each direction. The cable stays when a switch restarts. */
    public static Cable between(SimulatedSwitch one, int onePort, SimulatedSwitch other, int otherPort,
            Duration delay) {
        var cable = new Cable();
        cable.setDelay(delay);
        one.plug(onePort, nonce -> cable.cross(nonce, one, onePort, other, otherPort));
        other.plug(otherPort, nonce -> cable.cross(nonce, other, otherPort, one, onePort));
        return cable;
    }

    public void setDelay(Duration delay) {
        delayMicros = TimeUnit.MICROSECONDS.convert(delay);
    }

    /** Sets how long a probe waits in the queue at either end. */
    public void setQueueing(Duration queueing) {
        queueingMicros = TimeUnit.MICROSECONDS.convert(queueing);
    }

    public void setUp(boolean carrying) {
        up = carrying;
    }

    private Optional<Probe> cross(long nonce, SimulatedSwitch sender, int port, SimulatedSwitch peer, int peerPort) {
        long delay = delayMicros;
        long queueing = queueingMicros;
        long here = sender.clockMicros();
        long there = peer.clockMicros() + queueing + delay;
        var back = peer.entries(Table.IDENTITY).stream().filter(identity -> up).findAny()
            .map(identity -> new Probe(nonce, identity.parameters().get("switch_id").intValue(), peerPort, here,
                here + queueing, there, there + queueing, here + 2 * (queueing + delay)));
        // A controller compares the counters of the two ends, and would take a probe that is missing there for loss.
        back.map(probe -> new Count(1, probe.toFrame().length)).ifPresent(frame -> {
            peer.count(Counter.RECEIVED, peerPort, frame);
            peer.count(Counter.SENT, peerPort, frame);
            sender.count(Counter.RECEIVED, port, frame);
        });
        return back;
    }
}
