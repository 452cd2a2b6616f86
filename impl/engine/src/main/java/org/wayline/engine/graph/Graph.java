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
    private final Map<MeasureTable.Rule, MeasureTable> measureTables = new ConcurrentHashMap<>();

    /** Compiles a snapshot. The earlier graph may be null. */
    private Graph(Network network, Graph earlier) {
        this.network = network;
        var links = network.links();
        sources = links.stream().mapToInt(link -> network.nodeIndex(link.source())).toArray();
        destinations = links.stream().mapToInt(link -> network.nodeIndex(link.destination())).toArray();
        igpMetrics = links.stream().mapToLong(Link::igpMetric).toArray();
        teMetrics = links.stream().mapToLong(Link::teMetric).toArray();
        delays = links.stream().mapToLong(Link::delayMicros).toArray();
        outgoing = usableLinksBy(sources);
        incoming = usableLinksBy(destinations);
        boolean sameRouting = earlier != null && Arrays.equals(igpMetrics, earlier.igpMetrics)
            && Arrays.deepEquals(outgoing, earlier.outgoing) && Arrays.deepEquals(incoming, earlier.incoming);
        routingTables = sameRouting ? earlier.routingTables : new ConcurrentHashMap<>();
    }

    public static Graph of(Network network) {
        return new Graph(network, null);
    }

    /**
     * Returns the graph of a later snapshot, which holds no reference to this one. If IGP routing is unchanged, it
     * keeps the routing tables, and repairs the rows of the measure tables as they are used.
     */
    public Graph next(Network later) {
        if (later.equals(network)) {
            return this;
        }
        var next = new Graph(later, this);
        if (next.routingTables == routingTables) {
            measureTables.forEach((rule, table) -> next.measureTables.put(rule, table.next(next)));
        }
        return next;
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

    /** Returns the table that a rule makes. The rule is its key, so it must be a constant. */
    public MeasureTable measureTable(MeasureTable.Rule rule) {
        var table = measureTables.get(rule);
        return table != null ? table : measureTables.computeIfAbsent(rule, key -> new MeasureTable(this, key));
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
        var usable = IntStream.range(0, ends.length)
            .filter(link -> link(link).up() && sources[link] != destinations[link]).toArray();
        var counts = new int[network.nodes().size()];
        for (int link : usable) {
            counts[ends[link]]++;
        }
        var lists = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int link : usable) {
            var list = lists[ends[link]];
            list[list.length - counts[ends[link]]--] = link;
        }
        return lists;
    }
}
