/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.Map;
import java.util.Optional;
import org.wayline.api.network.Network;
import org.wayline.api.request.TrafficClass;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.sr.LinkLoads;
import org.wayline.engine.traffic.Traffic;

/**
 * All that a computation reads of a network at one moment. Immutable.
 *
 * @param graph the nodes and links, with their values in force
 * @param reservations the bandwidth that LSPs hold
 * @param profiles the classes
 * @param traffic what the links are offered, if the network is live
 * @param offeredKbps the measured rates of the policy that is being placed
 * @param margin how to read bounds
 * @param loads what the links are measured to carry
 */
public record Scene(Graph graph, Reservations reservations, ClassProfiles profiles, Optional<Traffic> traffic,
        Map<TrafficClass, Long> offeredKbps, Margin margin, LinkLoads loads) {
    public Scene {
        offeredKbps = Map.copyOf(offeredKbps);
    }

    /** Returns a scene in which nothing is booked. */
    public static Scene unbooked(Graph graph, ClassProfiles profiles) {
        return new Scene(graph, Reservations.none(graph.network()), profiles, Optional.empty(), Map.of(), Margin.EXACT,
            LinkLoads.UNMEASURED);
    }

    /** Returns this scene for a network that a source reports, before any traffic is measured. */
    public Scene live() {
        return with(Optional.of(Traffic.none(graph)), Map.of());
    }

    public Network network() {
        return graph.network();
    }

    boolean isLive() {
        return traffic.isPresent();
    }

    Scene with(Reservations changed) {
        return new Scene(graph, changed, profiles, traffic, offeredKbps, margin, loads);
    }

    Scene with(Optional<Traffic> changed, Map<TrafficClass, Long> rates) {
        return new Scene(graph, reservations, profiles, changed, rates, margin, loads);
    }

    Scene with(LinkLoads changed) {
        return new Scene(graph, reservations, profiles, traffic, offeredKbps, margin, changed);
    }

    Scene within(Margin other) {
        return new Scene(graph, reservations, profiles, traffic, offeredKbps, other, loads);
    }

    /** Returns this scene with other values on its links, with and without their queues. */
    Scene on(Graph measured, Graph unqueued) {
        return new Scene(measured, reservations, profiles, traffic.map(all -> all.on(unqueued)), offeredKbps, margin,
            loads);
    }
}
