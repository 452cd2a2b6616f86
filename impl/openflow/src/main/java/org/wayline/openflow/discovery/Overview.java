/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.wayline.openflow.fabric.Switch;

/** The state of discovery, as the module {@code wayline-openflow} describes it. */
public record Overview(boolean settled, Duration period, Map<Rejection, Long> rejectedProbes, long droppedPackets,
        List<Session> sessions) {
    public Overview {
        rejectedProbes = Map.copyOf(rejectedProbes);
        sessions = List.copyOf(sessions);
    }

    /** Why a probe was ignored. */
    public enum Rejection {
        FORGED,
        REPLAYED,
        REFLECTED
    }

    /** A connected switch. */
    public record Session(Description description, Switch roles, Instant since, Duration roundTrip) {
    }
}
