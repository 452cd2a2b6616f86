/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.failure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.Names;
import org.wayline.api.network.Link;
import org.wayline.api.network.Node;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.joint.Cables;

/** The failures of a snapshot. Both directions of a link always fail together. */
public final class Failures {
    private Failures() {
    }

    /**
     * Returns every single failure of a kind. A link failure is that of a cable which is up in some direction:
     * parallel cables fail apart, and a LAN fails whole.
     */
    public static List<Failure> each(Graph graph, Failure.Kind kind) {
        var cables = Cables.of(graph);
        return switch (kind) {
            case LINK -> IntStream.range(0, graph.linkCount()).filter(link -> cables.cable(link) == link)
                .filter(cable -> cables.links(cable).stream().anyMatch(link -> graph.link(link).up()))
                .mapToObj(cable -> new Failure(kind, graph.link(cable).id(), Set.of(), cables.links(cable))).toList();
            case NODE -> {
                var links = linksByNode(graph);
                yield graph.network().nodes().stream().map(Node::id)
                    .map(node -> new Failure(kind, node, Set.of(node), links.getOrDefault(node, List.of()))).toList();
            }
            case SRLG -> cables.allSrlgs().stream()
                .map(srlg -> new Failure(kind, srlg.toString(), Set.of(), cables.linksIn(srlg))).toList();
            case SET -> throw new IllegalArgumentException("sets are given one by one, not listed");
        };
    }

    /** Returns the failure of all these at once. An unknown name is invalid input. */
    public static Failure of(Graph graph, Collection<String> links, Collection<String> nodes, Collection<Long> srlgs) {
        var cables = Cables.of(graph);
        var down = new ArrayList<Integer>();
        for (var id : links) {
            int link = graph.network().linkIndex(id);
            if (link < 0) {
                throw Names.unknown("link", id, "link", graph.network().links().stream().map(Link::id).toList());
            }
            down.addAll(List.of(link, cables.wayBack(link)));
        }
        var byNode = linksByNode(graph);
        for (var node : nodes) {
            graph.requireNode("node", node);
            down.addAll(byNode.getOrDefault(node, List.of()));
        }
        var known = cables.allSrlgs();
        for (var srlg : srlgs) {
            if (Collections.binarySearch(known, srlg) < 0) {
                throw Names.unknown("srlg", srlg.toString(), "SRLG", known.stream().map(String::valueOf).toList());
            }
            down.addAll(cables.linksIn(srlg));
        }
        var name = Stream.of(words("link", links), words("node", nodes), words("SRLG", srlgs))
            .flatMap(Optional::stream).collect(Collectors.joining(" and "));
        return new Failure(Failure.Kind.SET, name.isEmpty() ? "nothing" : name, Set.copyOf(nodes), down);
    }

    private static Optional<String> words(String noun, Collection<?> members) {
        var names = members.stream().map(String::valueOf).distinct().toList();
        return names.isEmpty() ? Optional.empty()
            : Optional.of(noun + (names.size() == 1 ? " " : "s ") + String.join(", ", names));
    }

    private static Map<String, List<Integer>> linksByNode(Graph graph) {
        var links = new HashMap<String, List<Integer>>();
        for (int link = 0; link < graph.linkCount(); link++) {
            links.computeIfAbsent(graph.link(link).source(), key -> new ArrayList<>()).add(link);
            links.computeIfAbsent(graph.link(link).destination(), key -> new ArrayList<>()).add(link);
        }
        return links;
    }
}
