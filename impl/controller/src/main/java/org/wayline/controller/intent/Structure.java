/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import java.util.function.UnaryOperator;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.engine.graph.Graph;

/** All of a network but its measurements. */
public final class Structure {
    private Structure() {
    }

    /** Returns whether two networks differ in more than delay and loss. */
    public static boolean differs(Network one, Network other) {
        return !one.nodes().equals(other.nodes()) || !one.instances().equals(other.instances())
            || !unmeasured(one).equals(unmeasured(other));
    }

    /** Returns a graph of the same structure, with other measurements. */
    static Graph remeasure(Graph graph, UnaryOperator<Link> change) {
        var network = graph.network();
        return graph.next(
            new Network(network.nodes(), network.links().stream().map(change).toList(), network.instances()));
    }

    private static List<Link> unmeasured(Network network) {
        return network.links().stream().map(link -> link.toBuilder().delayMicros(0).lossPpm(0).build()).toList();
    }
}
