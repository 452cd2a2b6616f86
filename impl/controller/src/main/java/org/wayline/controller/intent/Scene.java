/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.intent.Route;
import org.wayline.api.network.Network;
import org.wayline.api.request.ChainSettings;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.PathRequest;
import org.wayline.api.request.SrRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.PathPair;
import org.wayline.api.result.SrPath;
import org.wayline.engine.chain.ChainScene;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.joint.Pairs;
import org.wayline.engine.joint.TradeOffs;
import org.wayline.engine.lsp.LspPaths;
import org.wayline.engine.sr.LinkLoads;
import org.wayline.engine.sr.SrPaths;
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
 * @param groups the paths that others must stay apart from
 * @param chaining what service chains share
 */
public record Scene(Graph graph, Reservations reservations, ClassProfiles profiles, Optional<Traffic> traffic,
        Map<TrafficClass, Long> offeredKbps, Margin margin, LinkLoads loads, Groups groups, Chaining chaining) {
    public Scene {
        offeredKbps = Map.copyOf(offeredKbps);
    }

    /** Returns a scene in which nothing is booked. */
    public static Scene unbooked(Graph graph, ClassProfiles profiles) {
        return unbooked(graph, profiles, ChainSettings.DEFAULTS);
    }

    public static Scene unbooked(Graph graph, ClassProfiles profiles, ChainSettings chains) {
        return unbooked(graph, profiles, Chaining.unbooked(graph, chains));
    }

    static Scene unbooked(Graph graph, ClassProfiles profiles, Chaining chaining) {
        return new Scene(graph, Reservations.none(graph.network()), profiles, Optional.empty(), Map.of(), Margin.EXACT,
            LinkLoads.UNMEASURED, Groups.NONE, chaining);
    }

    /** Returns this scene for a network that a source reports, before any traffic is measured. */
    public Scene live() {
        return with(Optional.of(Traffic.none(graph)), Map.of());
    }

    public Network network() {
        return graph.network();
    }

    public Outcome<List<SrPath>> tradeOffs(PathRequest request) {
        return TradeOffs.compute(graph, reservations, asked(request));
    }

    public Outcome<PathPair> pair(PathRequest first, PathRequest second, Disjointness disjointness) {
        return Pairs.compute(graph, reservations, first, second, disjointness);
    }

    /** Returns a request as it stands here: with the margin on its bounds, and apart from the rest of its group. */
    PathRequest asked(PathRequest request) {
        var asked = request.within(margin.delay(request.maxDelayMicros()), margin.on(request.constraints()));
        for (var member : groups.around(request.constraints())) {
            asked = member.repel(graph, asked);
        }
        return asked;
    }

    /** Returns a route with its values, or why it does not meet a request. */
    Outcome<RatedRoute> rate(PathRequest asked, Route route) {
        return switch (asked) {
            case SrRequest sr -> SrPaths.verify(graph, reservations, sr, route.segments()).map(RatedRoute::of);
            case LspRequest lsp -> LspPaths.verify(graph, reservations, lsp, route.links()).map(RatedRoute::of);
        };
    }

    /** Returns a path that was just found here, with the values that a search for a pair leaves out. */
    RatedRoute rate(PathRequest asked, SrPath path) {
        return rate(asked, Route.of(path.segments())) instanceof Outcome.Found<RatedRoute> found ? found.path()
            : RatedRoute.of(path);
    }

    ChainScene forChains() {
        return new ChainScene(graph, reservations, chaining.served(), chaining.settings());
    }

    boolean isLive() {
        return traffic.isPresent();
    }

    Scene with(Reservations changed) {
        return new Scene(graph, changed, profiles, traffic, offeredKbps, margin, loads, groups, chaining);
    }

    Scene with(Optional<Traffic> changed, Map<TrafficClass, Long> rates) {
        return new Scene(graph, reservations, profiles, changed, rates, margin, loads, groups, chaining);
    }

    Scene with(LinkLoads changed) {
        return new Scene(graph, reservations, profiles, traffic, offeredKbps, margin, changed, groups, chaining);
    }

    Scene with(Groups changed) {
        return new Scene(graph, reservations, profiles, traffic, offeredKbps, margin, loads, changed, chaining);
    }

    Scene with(Chaining changed) {
        return new Scene(graph, reservations, profiles, traffic, offeredKbps, margin, loads, groups, changed);
    }

    Scene within(Margin other) {
        return new Scene(graph, reservations, profiles, traffic, offeredKbps, other, loads, groups, chaining);
    }

    /** Returns this scene with other values on its links, with and without their queues. */
    Scene on(Graph measured, Graph unqueued) {
        return new Scene(measured, reservations, profiles, traffic.map(all -> all.on(unqueued)), offeredKbps, margin,
            loads, groups, chaining);
    }
}
