/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Limit;

/** What GraphML and GML have in common: nodes and edges with named values, as the Internet Topology Zoo names them. */
final class AttributedGraph {
    private static final Heading RAW_SPEED =
        new Heading("LinkSpeedRaw", Field.CAPACITY, -1, Dimension.BANDWIDTH.unit("bit/s"));
    private static final Pattern ROUTER_VALUE = Pattern.compile("router.?id|loopback|(node|prefix).?sid|sid.?i|srgb");

    private final NetworkBuilder builder;
    private final LinkValues values;
    private final Map<String, Vertex> vertices = new LinkedHashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Map<String, Optional<Heading>> headings = new HashMap<>();

    private record Vertex(Cell name, Optional<Cell> latitude, Optional<Cell> longitude, Row router) {
    }

    private record Edge(Cell source, Cell target, Optional<Boolean> directed, LinkDraft draft) {
    }

    AttributedGraph(NetworkBuilder builder, Optional<DelayUnit> delayUnit) {
        this.builder = builder;
        var marks = new DecimalMarks(true, builder.warnings());
        Stream.of(Field.values()).forEach(field -> marks.expect(field, '.'));
        values = new LinkValues(new Quantities(marks, delayUnit, builder.warnings()), builder.warnings());
    }

    void addNode(Cell key, Attributes node) {
        var vertex = new Vertex(node.get("label", "name").orElse(key),
            node.get("latitude", "lat").filter(Cell::hasValue),
            node.get("longitude", "lon", "lng", "long").filter(Cell::hasValue), routerValues(node));
        if (vertices.putIfAbsent(key.text(), vertex) != null) {
            throw key.error("node", "is listed twice");
        }
        Limit.NODES.check(vertices.size(), key.line());
    }

    void addEdge(Cell source, Cell target, Optional<Boolean> directed, Attributes edge) {
        var row = new Row(edge.line());
        edge.forEach((name, cell) -> heading(name).ifPresent(heading -> row.put(heading, cell)));
        // The Zoo's LinkSpeed is a bare number, and its unit another attribute.
        edge.get("linkspeedraw").or(() -> edge.get("linkspeed").flatMap(speed -> edge.get("linkspeedunits")
            .map(unit -> new Cell(speed.text() + " " + unit.text(), speed.line()))))
            .ifPresent(speed -> row.put(RAW_SPEED, speed));

        var draft = new LinkDraft(edge.line(), LinkDraft.Direction.BOTH);
        values.copy(row, draft);
        RouterColumns.copyLink(row, false, draft.te(), builder.warnings());
        for (var name : List.of("linklabel", "linktype", "linknote", "label")) {
            edge.get(name).filter(text -> draft.get(Metric.CAPACITY).isEmpty()).ifPresent(text ->
                LinkSpeeds.kbps(text, builder.warnings()).ifPresent(kbps -> draft.set(Metric.CAPACITY, kbps, text)));
        }
        edges.add(new Edge(source, target, directed, draft));
        Limit.LINKS.check(edges.size(), edge.line());
    }

    /** Hands the graph to the builder. Edges may come before their nodes, so this waits for the end of the file. */
    void finish(boolean directedByDefault, int lastLine) {
        if (vertices.isEmpty()) {
            throw Errors.at(lastLine, "the file ends without a graph that has nodes");
        }
        var names = new UniqueNames(vertices.values().stream().map(vertex -> vertex.name().text()));
        var ids = new HashMap<String, String>();
        vertices.forEach((key, vertex) -> {
            var id = names.stated(vertex.name().text());
            if (!id.equals(vertex.name().text())) {
                builder.warnings().add("a label that is repeated gets a number", "node", Errors.quote(id));
            }
            ids.put(key, id);
            builder.addNode(new Cell(id, vertex.name().line()));
            builder.locate(id, vertex.latitude(), vertex.longitude());
            RouterColumns.copyEnd(vertex.router(), EndFields.FIRST, builder.router(id));
        });
        for (var edge : edges) {
            if (edge.directed().orElse(directedByDefault)) {
                edge.draft().setDirection(LinkDraft.Direction.ONE_WAY);
            }
            builder.addLink(end("source", edge.source(), ids), end("target", edge.target(), ids), edge.draft());
        }
    }

    /** A node's attributes have the names of a table's columns for one end. */
    private Row routerValues(Attributes node) {
        var row = new Row(node.line());
        node.forEach((name, cell) -> {
            if (ROUTER_VALUE.matcher(name).find()) {
                heading("source " + name).map(heading -> heading.as(Field.SOURCE_ROUTER_ID).orElse(heading))
                    .ifPresent(heading -> row.put(heading, cell));
            }
        });
        return row;
    }

    private Optional<Heading> heading(String name) {
        var heading = headings.computeIfAbsent(name, Heading::of);
        if (headings.size() > Limit.VALUES.most()) {
            throw new InvalidInputException("the edges have more than " + Limit.VALUES.most() + " kinds of attribute");
        }
        return heading;
    }

    private static Cell end(String field, Cell key, Map<String, String> ids) {
        var id = ids.get(key.text());
        if (id == null) {
            throw key.error(field, "is not the id of a node");
        }
        return new Cell(id, key.line());
    }
}
