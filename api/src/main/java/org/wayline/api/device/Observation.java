/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.device;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.network.Network;

/**
 * All that a source knows of a network now.
 *
 * @param source the source's name, such as {@code openflow}
 * @param network the nodes and links, with the filtered values that paths are to be computed from
 * @param telemetry the measurements behind those values, by link id
 * @param hosts the end systems
 * @param traffic the measured rate, in kbit/s, at which traffic enters each intent
 * @param stale why none of this is being refreshed, if it is not
 * @param warnings what an operator should know; these should change seldom
 */
public record Observation(String source, Network network, Map<String, LinkTelemetry> telemetry, List<Host> hosts,
        Map<Aggregate, Long> traffic, Optional<String> stale, List<String> warnings) {
    public Observation {
        requireNonNull(source);
        requireNonNull(network);
        telemetry = Map.copyOf(telemetry);
        hosts = List.copyOf(hosts);
        traffic = Map.copyOf(traffic);
        requireNonNull(stale);
        warnings = List.copyOf(warnings);
    }

    /** Returns an observation of nodes and links alone. */
    public static Observation of(String source, Network network, Optional<String> stale, List<String> warnings) {
        return new Observation(source, network, Map.of(), List.of(), Map.of(), stale, warnings);
    }
}
