/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.sense;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.wayline.p4.adapter.device.Device;
import org.wayline.p4.pipeline.Probe;

/** A port that may lead to another switch: its probes, what they claim, and the link that is believed. */
final class End {
    private static final long BUSY_GAP = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long IDLE_GAP = TimeUnit.SECONDS.toNanos(1);
    private static final int MOST_IN_FLIGHT = 32;

    final Port port;
    /** Where the last probe says that it was reflected, or null. */
    Port claim;
    /** The switch that both ends have confirmed, now or earlier, or null. */
    String peer;
    boolean up;
    /** The probes sent since one came back. Counting them, and not time, forgives a controller that stalls. */
    int missed;
    /** The probes sent since both ends agreed. */
    int unconfirmed;
    LinkMeter meter = new LinkMeter();
    private final Deque<Long> nonces = new ArrayDeque<>();
    private long nextProbeAt;

    End(Port port, long now) {
        this.port = port;
        nextProbeAt = now;
    }

    void probe(Device device, LongSupplier random, long now) {
        if (now - nextProbeAt < 0 || !device.isConnected()) {
            return;
        }
        nextProbeAt = now + (claim == null && peer == null ? IDLE_GAP : BUSY_GAP);
        long nonce = random.getAsLong();
        if (device.send(port.number(), Probe.request(nonce))) {
            missed = Math.min(missed + 1, Short.MAX_VALUE);
            unconfirmed = Math.min(unconfirmed + 1, Short.MAX_VALUE);
            nonces.addLast(nonce);
            if (nonces.size() > MOST_IN_FLIGHT) {
                nonces.removeFirst();
            }
        }
    }

    /** Returns whether a probe left by this port, and has not come back before. */
    boolean redeem(Probe probe) {
        return nonces.remove(probe.nonce());
    }
}
