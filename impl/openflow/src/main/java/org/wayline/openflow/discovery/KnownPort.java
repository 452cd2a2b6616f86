/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.util.concurrent.TimeUnit;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.fabric.Switch;
import org.wayline.openflow.measurement.ProbeLog;

/** A port, what it leads to, and the probes that it sends. */
final class KnownPort {
    /** What a port of unknown speed is taken to carry. */
    static final long ASSUMED_KBPS = 1_000_000;
    private static final int CONFIRMATIONS = 2;
    private static final long CONFIRMATION_TIME = TimeUnit.SECONDS.toNanos(2);

    final Port id;
    final KnownSwitch owner;
    final ProbeLog probes = new ProbeLog();
    Description.Socket socket;
    Switch.Role role = Switch.Role.DOWN;
    long roleSince;
    long nextProbeAt;
    long lastExtraAt;
    /** Whether an instance of a function is configured on it. */
    boolean claimed;
    /** Whether its probes come back to it, and when the last one did. */
    boolean mirror;
    long mirroredAt;

    private Port candidate;
    private long candidateSeenAt;
    private int confirmations;

    KnownPort(Port id, KnownSwitch owner, Description.Socket socket) {
        this.id = id;
        this.owner = owner;
        this.socket = socket;
    }

    boolean isUsable() {
        return owner.connected && role != Switch.Role.DOWN;
    }

    boolean leadsToHosts() {
        return role == Switch.Role.EDGE && !claimed && !mirror;
    }

    long speedKbps() {
        return socket.speedKbps() > 0 ? socket.speedKbps() : ASSUMED_KBPS;
    }

    /**
     * Takes a probe that arrived where no working link is known to lead, and returns whether that link is now proven.
     * Proof takes further probes, each sent after the one before had arrived, which no recording can supply.
     */
    boolean confirms(Port destination, long sentAt, long now) {
        if (!destination.equals(candidate) || !isConfirming(now)) {
            candidate = destination;
            candidateSeenAt = now;
            confirmations = 0;
        } else if (sentAt >= candidateSeenAt) {
            candidateSeenAt = now;
            if (++confirmations == CONFIRMATIONS) {
                candidate = null;
                return true;
            }
        }
        return false;
    }

    boolean isConfirming(long now) {
        return candidate != null && now - candidateSeenAt < CONFIRMATION_TIME;
    }
}
