/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Limit;
import org.wayline.api.Names;
import org.wayline.api.network.Coordinates;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;

/** Collects what a reader finds, holds it to the limits, and settles ids, directions and defaults. */
final class NetworkBuilder {
    private final Warnings warnings = new Warnings();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<String, RouterDraft> routers = new LinkedHashMap<>();
    private final LinkList links = new LinkList(warnings);
    private final List<DemandDraft> demands = new ArrayList<>();
    private final Set<String> demandIds = new HashSet<>();
    private final Set<String> linkIds = new HashSet<>();
    private boolean onEarth = true;

    private record DemandDraft(Optional<String> id, String source, String destination, long bandwidthKbps) {
    }

    Warnings warnings() {
        return warnings;
    }

    /** Returns the ids of the nodes so far, in the file's order. */
    List<String> nodeIds() {
        return List.copyOf(nodes.keySet());
    }

    boolean hasNode(String id) {
        return nodes.containsKey(id);
    }

    void addNode(Cell id) {
        Limit.NODE_NAME.check(id.text().length(), id.line());
        if (nodes.putIfAbsent(id.text(), Errors.located(id.line(), () -> Node.of(id.text()))) != null) {
            throw id.error("node", "is listed twice");
        }
        Limit.NODES.check(nodes.size(), id.line());
    }

    void setMaxSids(String node, int maxSids) {
        nodes.put(node, nodes.get(node).withMaxSids(maxSids));
    }

    /** Returns the place for a node's router ids and SID. */
    RouterDraft router(String node) {
        return routers.computeIfAbsent(node, RouterDraft::new);
    }

    /** Places a node, if both of its coordinates are known. Its first place stands. */
    void locate(String node, Optional<Cell> latitude, Optional<Cell> longitude) {
        if (latitude.isPresent() != longitude.isPresent()) {
            warnings.add("a location with only one coordinate is ignored", "node", Errors.quote(node));
        } else if (latitude.isPresent()) {
            var place = Degrees.coordinates(latitude.orElseThrow(), longitude.orElseThrow());
            var known = nodes.get(node);
            if (known.location().isEmpty()) {
                nodes.put(node, known.withLocation(place));
            } else if (!known.location().orElseThrow().equals(place)) {
                warnings.add("a node is given a second location, which is ignored", latitude.orElseThrow());
            }
        }
    }

    /** Places a node by numbers that may be degrees or the positions in a drawing; 0, 0 stands for "not known". */
    void plot(String node, Cell across, Cell upward) {
        double longitude = across.number("x").doubleValue();
        double latitude = upward.number("y").doubleValue();
        if (Math.abs(latitude) > 90 || Math.abs(longitude) > 180) {
            onEarth = false;
            warnings.add("the coordinates are not degrees, so no node has a location", "node", Errors.quote(node));
        } else if (latitude != 0 || longitude != 0) {
            nodes.put(node, nodes.get(node).withLocation(new Coordinates(latitude, longitude)));
        }
    }

    /** Adds a link whose id, if it has one, may be that of another: a circuit's two directions often share one. */
    void addLink(Cell source, Cell destination, LinkDraft draft) {
        links.add(known("source", source), known("destination", destination), draft);
    }

    /** Adds a link from a format in which ids are unique. */
    void addDistinctLink(Cell source, Cell destination, LinkDraft draft) {
        draft.id().ifPresent(id -> claim(linkIds, "link", new Cell(id, draft.line())));
        addLink(source, destination, draft);
    }

    void addDemand(Optional<Cell> id, Cell source, Cell destination, BigDecimal kbps, Cell bandwidth) {
        id.ifPresent(cell -> claim(demandIds, "demand", cell));
        demands.add(new DemandDraft(id.map(Cell::text), known("source", source), known("destination", destination),
            bandwidth.rounded("bandwidth-kbps", kbps, 0, Link.MAX_KBPS)));
        Limit.DEMANDS.check(demands.size(), bandwidth.line());
    }

    /** Makes way for the demands of a separate file. */
    void discardDemands() {
        if (!demands.isEmpty()) {
            warnings.add("the separate demands replace the " + demands.size() + " in the network file");
        }
        demands.clear();
        demandIds.clear();
    }

    ImportedNetwork build() {
        if (!onEarth) {
            nodes.replaceAll((id, node) -> new Node(id, Optional.empty(), node.maxSids()));
        }
        routers.forEach((id, router) -> nodes.put(id, nodes.get(id).withRouter(router.build(warnings))));
        var network = new Network(List.copyOf(nodes.values()), new LinkDefaults(links.arcs(nodes), warnings).links());
        RouterClashes.warn(network, warnings);
        var ids = new UniqueNames(demandIds.stream());
        var named = demands.stream().map(draft -> new Demand(
            draft.id().orElseGet(() -> ids.madeUp(draft.source() + "-" + draft.destination())),
            draft.source(), draft.destination(), draft.bandwidthKbps())).toList();
        return new ImportedNetwork(network, named, warnings.messages());
    }

    private static void claim(Set<String> ids, String kind, Cell id) {
        if (!ids.add(Errors.located(id.line(), () -> InvalidInputException.checkName("the id", id.text())))) {
            throw id.error(kind, "is listed twice");
        }
    }

    private String known(String field, Cell name) {
        var node = nodes.get(name.text());
        if (node == null) {
            throw Errors.at(name.line(), Names.unknown(field, name.text(), "node", nodes.keySet()).getMessage());
        }
        return node.id();
    }
}
