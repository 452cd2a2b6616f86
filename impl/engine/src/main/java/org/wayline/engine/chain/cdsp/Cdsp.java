/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain.cdsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayline.api.request.ChainObjective;
import org.wayline.api.request.ChainRequest;
import org.wayline.api.result.ChainPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.chain.ChainAlgorithm;
import org.wayline.engine.chain.ChainCosts;
import org.wayline.engine.chain.ChainPaths;
import org.wayline.engine.chain.ChainScene;

/**
 * CDSP: a chain follows the {@link DefaultTables}, unless the controller's watch finds that walk too dear or against
 * the request, and corrects it to the optimum. Where the paper is unclear or silent:
 *
 * <ul>
 *   <li>Its simulation applies the threshold to the true optimum, which the watch exists not to compute. This follows
 *       its design: the threshold applies to formula 13, and later to the {@link Statistics}.
 *   <li>The watch judges the tables' own cost. A correction makes the request's objective least.
 *   <li>Overload is a link or an instance without room for the chain. Nothing is balanced below that.
 *   <li>Return traffic follows the tables too. If they lead it to other instances, the chain is corrected.
 *   <li>Formula 13 expects no detour for one function, so most such chains are corrected until statistics exist.
 * </ul>
 */
public final class Cdsp implements ChainAlgorithm {
    private final DefaultTables tables;
    private final ChainAlgorithm optimum;

    public Cdsp(DefaultTables tables, ChainAlgorithm optimum) {
        this.tables = tables;
        this.optimum = optimum;
    }

    @Override
    public Outcome<ChainPath> compute(ChainScene scene, ChainRequest request) {
        var usual = defaultPath(scene, request);
        if (usual.isEmpty()) {
            return optimum.compute(scene, request);
        }
        var path = usual.orElseThrow();
        double estimate = formula(request) * tables.statistics().factor(request.functions().size());
        if (cost(scene, request, path) <= scene.settings().threshold() * estimate) {
            return new Outcome.Found<>(path);
        }
        // A search that was cut short may find nothing better, and a walk as good is not worth its entries.
        return optimum.compute(scene, request) instanceof Outcome.Found<ChainPath> found
            && value(found.path()) < value(path) ? found : new Outcome.Found<>(path);
    }

    @Override
    public void admitted(ChainScene before, ChainRequest request, ChainPath path) {
        tables.statistics().learn(request.functions().size(), cost(before, request, path), formula(request));
    }

    /** Returns the walk that the tables give, whatever it costs, if there is one and it meets the request. */
    public Optional<ChainPath> defaultPath(ChainScene scene, ChainRequest request) {
        scene.graph().requireNode("source", request.source());
        scene.graph().requireNode("destination", request.destination());
        var forward = follow(request.source(), request.functions(), request.destination());
        var back = request.symmetric() ? follow(request.destination(), request.functions().reversed(), request.source())
            : Optional.of(List.<ChainPath.Leg>of());
        if (forward.isEmpty() || back.isEmpty()) {
            return Optional.empty();
        }
        return ChainPaths.verify(scene, request, forward.orElseThrow(), back.orElseThrow())
            instanceof Outcome.Found<ChainPath> found ? Optional.of(found.path()) : Optional.empty();
    }

    /** Does what the nodes do with a packet: lines 14 to 24 of the paper's algorithm 1. */
    private Optional<List<ChainPath.Leg>> follow(String source, List<String> functions, String destination) {
        var legs = new ArrayList<ChainPath.Leg>();
        var node = source;
        for (int step = 0; step <= functions.size(); step++) {
            var function = step < functions.size() ? Optional.of(functions.get(step)) : Optional.<String>empty();
            var links = new ArrayList<String>();
            var entry = tables.entry(node, function, destination);
            while (entry.isPresent() && entry.orElseThrow().hops() > 0) {
                links.add(entry.orElseThrow().via());
                node = tables.farEnd(links.getLast());
                entry = tables.entry(node, function, destination);
            }
            if (entry.isEmpty()) {
                return Optional.empty();
            }
            legs.add(new ChainPath.Leg(links, function.isPresent() ? entry.map(Router.Entry::via) : Optional.empty()));
        }
        return Optional.of(legs);
    }

    /** Returns formula 13, summed over the directions of a chain. */
    private double formula(ChainRequest request) {
        return formula(request, request.source(), request.destination())
            + (request.symmetric() ? formula(request, request.destination(), request.source()) : 0);
    }

    private double formula(ChainRequest request, String from, String to) {
        return tables.shape().estimate(request.functions().size(),
            tables.entry(from, Optional.empty(), to).map(Router.Entry::cost).orElse(0L));
    }

    /** Returns the paper's cost of a chain's directions, whatever its objective. */
    private static long cost(ChainScene scene, ChainRequest request, ChainPath path) {
        if (request.objective() == ChainObjective.COST) {
            return value(path);
        }
        var network = scene.graph().network();
        var costs = ChainCosts.of(scene, ChainObjective.COST);
        return Stream.concat(Stream.of(path.forward()), path.back().stream()).mapToLong(walk ->
            walk.links().stream().mapToLong(id -> costs.links()[network.linkIndex(id)]).sum()
            + walk.instances().stream().flatMap(id -> network.instance(id).stream()).mapToLong(costs::instance).sum())
            .sum();
    }

    private static long value(ChainPath path) {
        return path.forward().cost() + path.back().map(ChainPath.Walk::cost).orElse(0L);
    }
}
