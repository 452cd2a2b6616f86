/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.Names;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.Objective;

/**
 * A network snapshot compiled for search, with the tables derived from it. Nodes and links are their indexes in the
 * {@link Network}. The adjacency lists leave out links that are down, and self-loops, which no path uses.
 *
 * <p>A graph is safe to share between threads. The arrays that it hands out are its own, and are never written.
 */
public final class Graph {
    private final Network network;
    private final int[] sources;
    private final int[] destinations;
    private final int[][] outgoing;
    private final int[][] incoming;
    private final long[] igpMetrics;
    private final long[] teMetrics;
    private final long[] delays;
    private final Map<Class<?>, Object> routingTables;
    private final Map<Class<?>, Object> snapshotTables = new ConcurrentHashMap<>();

    private Graph(Network network, Map<Class<?>, Object> routingTables) {
        this.network = network;
        this.routingTables = routingTables;
        var links = network.links();
        sources = links.stream().mapToInt(link -> network.nodeIndex(link.source())).toArray();
        destinations = links.stream().mapToInt(link -> network.nodeIndex(link.destination())).toArray();
        igpMetrics = links.stream().mapToLong(Link::igpMetric).toArray();
        teMetrics = links.stream().mapToLong(Link::teMetric).toArray();
        delays = links.stream().mapToLong(Link::delayMicros).toArray();
        outgoing = usableLinksBy(sources);
        incoming = usableLinksBy(destinations);
    }

    public static Graph of(Network network) {
        return new Graph(network, new ConcurrentHashMap<>());
    }

    /** Returns the graph of a later snapshot. It keeps the routing tables if IGP routing is unchanged. */
    public Graph next(Network later) {
        if (later.equals(network)) {
            return this;
        }
        var fresh = of(later);
        boolean sameRouting = Arrays.deepEquals(outgoing, fresh.outgoing) && Arrays.deepEquals(incoming, fresh.incoming)
            && Arrays.equals(igpMetrics, fresh.igpMetrics);
        return sameRouting ? new Graph(later, routingTables) : fresh;
    }

    public Network network() {
        return network;
    }

    public int nodeCount() {
        return outgoing.length;
    }

    public int linkCount() {
        return sources.length;
    }

    /** Returns the index of the node that a request's field names. An unknown node is invalid input. */
    public int requireNode(String field, String id) {
        int index = network.nodeIndex(id);
        if (index < 0) {
            throw Names.unknown(field, id, "node", network.nodes().stream().map(Node::id).toList());
        }
        return index;
    }

    public Node node(int node) {
        return network.nodes().get(node);
    }

    public Link link(int link) {
        return network.links().get(link);
    }

    public int source(int link) {
        return sources[link];
    }

    public int destination(int link) {
        return destinations[link];
    }

    public int[] outgoing(int node) {
        return outgoing[node];
    }

    public int[] incoming(int node) {
        return incoming[node];
    }

    /** Returns each link's value under an objective. */
    public long[] weights(Objective objective) {
        return switch (objective) {
            case IGP -> igpMetrics;
            case TE -> teMetrics;
            case DELAY -> delays;
        };
    }

    /**
     * Returns a table that depends only on the adjacency lists and the IGP metrics, and so outlives a change of
     * measurements. The table must be thread-safe.
     */
    public <T> T routingTable(Class<T> type, Function<Graph, T> factory) {
        return cached(routingTables, type, factory);
    }

    /** Returns a table that belongs to this snapshot alone. The table must be thread-safe. */
    public <T> T snapshotTable(Class<T> type, Function<Graph, T> factory) {
        return cached(snapshotTables, type, factory);
    }

    // Not computeIfAbsent: one table's factory may ask for another.
    private <T> T cached(Map<Class<?>, Object> tables, Class<T> type, Function<Graph, T> factory) {
        var table = tables.get(type);
        if (table == null) {
            var made = factory.apply(this);
            table = requireNonNullElse(tables.putIfAbsent(type, made), made);
        }
        return type.cast(table);
    }

    private int[][] usableLinksBy(int[] ends) {
        var lists = Stream.generate(IntStream::builder).limit(network.nodes().size()).toList();
        for (int link = 0; link < ends.length; link++) {
            if (link(link).up() && sources[link] != destinations[link]) {
                lists.get(ends[link]).add(link);
            }
        }
        return lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    }
}
