/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import java.util.Map;
import org.wayline.api.request.ChainSettings;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/**
 * All that a search for a chain reads of a network.
 *
 * @param graph the nodes, links and instances
 * @param reservations the bandwidth that others hold
 * @param served how many other chains each instance serves, by its id; absent for none
 * @param settings the weights of the cost
 */
public record ChainScene(Graph graph, Reservations reservations, Map<String, Integer> served,
        ChainSettings settings) {
    public ChainScene {
        served = Map.copyOf(served);
    }
}
