/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.device.Observation;

/**
 * What a source last said of a network, and its recent measurements. None of it is stored.
 *
 * @param latest the last observation
 * @param history the measurements of some earlier moments, oldest first
 */
public record Live(Observation latest, List<Moment> history) {
    private static final Duration SPACING = Duration.ofSeconds(5);
    private static final int MOMENTS = 24;

    public Live {
        history = List.copyOf(history);
    }

    /** Returns what is known after a restart, before the source has spoken. */
    static Optional<Live> remembered(Topology topology) {
        return topology.origin().map(origin -> new Live(Observation.of(origin, topology.network(),
            Optional.of(origin + " has not reported since the controller started"), List.of()), List.of()));
    }

    static Live following(Optional<Live> before, Observation observation, Instant now) {
        var moments = new ArrayList<>(before.map(Live::history).orElse(List.of()));
        if (!observation.telemetry().isEmpty()
                && (moments.isEmpty() || !now.isBefore(moments.getLast().time().plus(SPACING)))) {
            moments.add(new Moment(now, observation.telemetry()));
        }
        return new Live(observation, moments.subList(Math.max(0, moments.size() - MOMENTS), moments.size()));
    }

    /** The measurements of all links at one time. */
    public record Moment(Instant time, Map<String, LinkTelemetry> telemetry) {
        public Moment {
            telemetry = Map.copyOf(telemetry);
        }
    }
}
