/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Network;
import org.wayline.engine.graph.Graph;

/** Traffic that follows the IGP, by destination, with node indexes in place of names. Links may fail under it. */
public final class Matrix {
    private final List<List<Offer>> offers;
    private final List<Demand> strays = new ArrayList<>();

    Matrix(int nodeCount) {
        offers = Stream.<List<Offer>>generate(ArrayList::new).limit(nodeCount).toList();
    }

    public static Matrix of(Graph graph, List<Demand> demands) {
        var matrix = new Matrix(graph.nodeCount());
        demands.forEach(demand -> matrix.add(graph.network(), demand));
        return matrix;
    }

    public List<Offer> towards(int destination) {
        return Collections.unmodifiableList(offers.get(destination));
    }

    /** Returns the demands with an end that the network does not have. */
    public List<Demand> strays() {
        return Collections.unmodifiableList(strays);
    }

    void add(Network network, Demand demand) {
        int source = network.nodeIndex(demand.source());
        int destination = network.nodeIndex(demand.destination());
        if (source < 0 || destination < 0) {
            strays.add(demand);
        } else {
            add(source, destination, demand);
        }
    }

    void add(int source, int destination, Demand demand) {
        if (source != destination) {
            offers.get(destination).add(new Offer(source, demand.bandwidthKbps(), demand));
        }
    }

    /** A demand, or one node segment of it, and the node where that starts. */
    public record Offer(int source, long kbps, Demand demand) {
    }
}
