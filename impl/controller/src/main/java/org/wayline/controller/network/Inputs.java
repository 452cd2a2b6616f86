/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.network;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayline.api.device.Observation;
import org.wayline.api.network.Network;
import org.wayline.controller.intent.Scene;

/**
 * What a network is made of, apart from its intents and its drivers' word.
 *
 * @param topology its nodes and links, as its file or its source gave them
 * @param settings what the operator lays over them
 * @param live what its source last said, unless it was imported
 */
record Inputs(Topology topology, Settings settings, Optional<Live> live) {
    static Inputs stored(Topology topology, Settings settings) {
        return new Inputs(topology, settings, Live.remembered(topology));
    }

    Inputs observing(Observation observation, Instant now) {
        return new Inputs(Topology.of(observation), settings, Optional.of(Live.following(live, observation, now)));
    }

    Inputs with(Topology later) {
        return new Inputs(later, settings, live);
    }

    Inputs with(Settings later) {
        return new Inputs(topology, later, live);
    }

    /** Returns the network with the operator's overrides and instances. */
    Network network() {
        var network = settings.overrides().applyTo(topology.network());
        return settings.instances().isEmpty() ? network
            : new Network(network.nodes(), network.links(), settings.instances());
    }

    NetworkView view(Scene scene) {
        return new NetworkView(scene, topology.demandCount(), Stream.of(topology.warnings(),
            live.map(present -> present.latest().warnings()).orElse(List.of()),
            settings.overrides().warnings(topology.network())).flatMap(List::stream).toList(), live);
    }
}
