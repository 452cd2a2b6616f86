/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import org.wayline.api.network.Network;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/** All that a computation reads of a network at one moment. Immutable. */
public record Scene(Graph graph, Reservations reservations, ClassProfiles profiles) {
    /** Returns a scene in which nothing is booked. */
    public static Scene unbooked(Graph graph, ClassProfiles profiles) {
        return new Scene(graph, Reservations.none(graph.network()), profiles);
    }

    public Network network() {
        return graph.network();
    }

    Scene with(Reservations changed) {
        return new Scene(graph, changed, profiles);
    }
}
