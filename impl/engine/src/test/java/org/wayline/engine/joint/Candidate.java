/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.joint;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.Objective;
import org.wayline.api.request.PathRequest;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.Fixtures;
import org.wayline.engine.Scenario;
import org.wayline.engine.sr.BranchOracle;

/**
 * A path that meets a request, bandwidth aside, as brute force finds it.
 *
 * @param load the kbit/s on each link of each branch
 */
record Candidate(SrPath path, Map<String, Long> load) {
    /** Returns every such path. A request for a segment list must have a SID limit. */
    static List<Candidate> all(Network network, PathRequest request) {
        if (request instanceof SrRequest sr) {
            return lists(network, sr);
        }
        var scenario = new Scenario(network, Map.of(), 0, request.maxDelayMicros(), request.constraints());
        return Fixtures.paths(network, request.source(), request.destination()).stream()
            .filter(links -> scenario.faults(List.of(links), kbps -> Map.of()).isEmpty())
            .map(links -> new Candidate(new SrPath(links.stream().<Segment>map(link -> new Segment.OverLink(link.id()))
                .toList(), Fixtures.sum(links, request.objective()), Fixtures.sum(links, Objective.DELAY)),
                links.stream().collect(Collectors.toMap(Link::id, link -> request.bandwidthKbps())))).toList();
    }

    static List<Candidate> fitting(Network network, PathRequest request, Map<String, Long> booked) {
        return all(network, request).stream().filter(each -> each.fits(network, booked)).toList();
    }

    /** Returns the candidate that an answer is, with the same cost and delay. */
    static Candidate among(List<Candidate> candidates, SrPath answer) {
        return candidates.stream().filter(each -> each.path().equals(Searches.marked(answer, true))).findAny()
            .orElseThrow(() -> new AssertionError(answer + " does not meet the request"));
    }

    boolean fits(Network network, Map<String, Long> booked) {
        return load.keySet().stream().filter(id -> load.get(id) > 0).map(id -> network.link(id).orElseThrow())
            .allMatch(link -> link.capacityKbps() >= network.links().stream()
                .filter(other -> other.id().equals(link.id()) || other.source().equals(link.source())
                    && other.adjacency().lan().isPresent() && other.adjacency().lan().equals(link.adjacency().lan()))
                .mapToLong(other -> booked.getOrDefault(other.id(), 0L) + load.getOrDefault(other.id(), 0L)).sum());
    }

    /** The oracle for lists has fixed ends, so the nodes are renamed for it. */
    private static List<Candidate> lists(Network network, SrRequest request) {
        var names = Stream.concat(Stream.of(request.source(), request.destination()),
            network.nodes().stream().map(Node::id)).distinct().toList();
        UnaryOperator<String> rename = name -> "n" + names.indexOf(name);
        var renamed = new Network(network.nodes(), network.links().stream().map(link -> new Link(link.id(),
            rename.apply(link.source()), rename.apply(link.destination()), link.up(), link.igpMetric(), link.teMetric(),
            link.capacityKbps(), link.delayMicros(), link.lossPpm(), link.affinity(), link.srlgs(), link.adjacency(),
            link.reservablePercent(), link.grade())).toList());
        var own = request.constraints();
        var oracle = new BranchOracle(new Scenario(renamed, Map.of(), 0, request.maxDelayMicros(),
            own.toBuilder().waypoints(own.waypoints().stream().map(rename).toList())
                .excludedNodes(own.excludedNodes().stream().map(rename).toList()).build()));
        int maxSids = request.maxSids().orElseThrow();
        return oracle.lists(maxSids).stream().filter(list -> oracle.faults(list, maxSids).isEmpty()).map(list -> {
            var path = oracle.path(list, request.objective());
            var segments = list.stream().map(segment -> segment instanceof Segment.ToNode toNode
                ? new Segment.ToNode(names.get(Integer.parseInt(toNode.node().substring(1)))) : segment).toList();
            return new Candidate(new SrPath(segments, path.cost(), path.delayMicros()),
                oracle.load(list, request.bandwidthKbps()).entrySet().stream()
                    .collect(Collectors.toMap(share -> share.getKey().id(), Map.Entry::getValue)));
        }).toList();
    }
}
