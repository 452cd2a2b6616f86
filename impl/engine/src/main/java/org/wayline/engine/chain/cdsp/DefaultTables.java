/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain.cdsp;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.wayline.api.device.DefaultRoutes;
import org.wayline.api.network.Instance;
import org.wayline.api.network.Link;
import org.wayline.api.request.ChainSettings;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.NodeCache;
import org.wayline.engine.traffic.Gain;

/**
 * The default tables of all nodes, keyed by next function and destination. The {@link Exchange} for a destination runs
 * when it is first asked for, so a network without chains pays nothing. Thread-safe.
 */
public final class DefaultTables implements DefaultRoutes {
    private final Graph graph;
    private final ChainSettings settings;
    private final Statistics statistics;
    private final NodeCache<Exchange.Column> columns;
    private final AtomicReference<Shape> shape = new AtomicReference<>();

    private DefaultTables(Graph graph, ChainSettings settings, Statistics statistics) {
        this.graph = graph;
        this.settings = settings;
        this.statistics = statistics;
        columns = new NodeCache<>(graph);
    }

    public static DefaultTables of(Graph graph, ChainSettings settings) {
        return new DefaultTables(graph, settings, new Statistics());
    }

    /**
     * Returns the tables of a later snapshot, with the same statistics. Tables are entries on switches, so they are
     * these very ones while nothing but delays has changed, and no link's is a real {@link Gain} away from the delay
     * that they were made for.
     */
    public DefaultTables next(Graph later, ChainSettings laterSettings) {
        var before = graph.network();
        var now = later.network();
        boolean same = settings.equals(laterSettings)
            && alike(before.nodes(), now.nodes(), (one, other) -> one.id().equals(other.id()))
            && alike(before.links(), now.links(), this::sameLink)
            && alike(before.instances(), now.instances(), DefaultTables::sameInstance);
        return same ? this : new DefaultTables(later, laterSettings, statistics);
    }

    @Override
    public Optional<Next> next(String node, Optional<String> function, String destination) {
        return entry(node, function, destination).filter(entry -> entry.hops() > 0 || function.isPresent())
            .map(entry -> entry.hops() > 0 ? new OverLink(entry.via()) : new ToInstance(entry.via()));
    }

    /** Returns how many adverts the nodes exchange to make their entries for all destinations. */
    public long adverts() {
        return IntStream.range(0, graph.nodeCount()).mapToLong(node -> column(node).adverts()).sum();
    }

    /** Returns alpha over beta: how much more the way to an instance weighs than the way on from it. */
    public double weightRatio() {
        return 1 / shape().beta(settings.meanLength());
    }

    Optional<Router.Entry> entry(String node, Optional<String> function, String destination) {
        int from = graph.network().nodeIndex(node);
        int to = graph.network().nodeIndex(destination);
        return from < 0 || to < 0 ? Optional.empty() : column(to).entry(from, function);
    }

    /** Returns the node that a link of these tables leads to. */
    String farEnd(String link) {
        return graph.link(graph.network().linkIndex(link)).destination();
    }

    Statistics statistics() {
        return statistics;
    }

    Shape shape() {
        return shape.updateAndGet(known -> known == null ? Shape.of(graph, settings) : known);
    }

    private Exchange.Column column(int destination) {
        return columns.get(destination, node -> new Exchange(graph, settings, graph.network().instances())
            .run(node, shape().beta(settings.meanLength()), new ArrayDeque<>()));
    }

    private boolean sameLink(Link one, Link other) {
        return one.id().equals(other.id()) && one.source().equals(other.source())
            && one.destination().equals(other.destination()) && one.up() == other.up()
            && one.grade().equals(other.grade()) && !(one.up() && settings.delayWeight() > 0 && drifted(one, other));
    }

    private static boolean drifted(Link one, Link other) {
        return Gain.isReal(Math.max(one.delayMicros(), other.delayMicros()),
            Math.min(one.delayMicros(), other.delayMicros()), Gain.DELAY_MICROS);
    }

    private static boolean sameInstance(Instance one, Instance other) {
        return one.id().equals(other.id()) && one.function().equals(other.function()) && one.node().equals(other.node())
            && one.delayMicros() == other.delayMicros() && one.outage().isEmpty() == other.outage().isEmpty();
    }

    private static <T> boolean alike(List<T> before, List<T> now, BiPredicate<T, T> same) {
        return before.size() == now.size()
            && IntStream.range(0, now.size()).allMatch(index -> same.test(before.get(index), now.get(index)));
    }
}
