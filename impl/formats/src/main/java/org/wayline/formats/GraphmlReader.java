/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.Limit;

/** Reads GraphML. Values are found by their keys' names, since the keys' ids differ from file to file. */
final class GraphmlReader implements FormatReader {
    private final AttributedGraph graph;
    private final Map<String, Key> keys = new LinkedHashMap<>();
    private XmlEvents xml;

    private record Key(String name, String domain, Optional<Cell> fallback) {
    }

    GraphmlReader(AttributedGraph graph) {
        this.graph = graph;
    }

    @Override
    public void read(String text) {
        xml = XmlEvents.of(text);
        xml.children(() -> {
            if (!"graphml".equals(xml.name())) {
                throw Errors.at(xml.line(), "the XML is a " + Errors.quote(xml.name()) + ", not GraphML");
            }
            xml.children(() -> {
                if ("key".equals(xml.name())) {
                    key();
                } else if ("graph".equals(xml.name())) {
                    graph();
                }
            });
        });
        graph.finish(false, Errors.lineAt(text, text.length() - 1));
    }

    private void key() {
        var tag = xml.attributes();
        var id = tag.require("key", "id");
        var fallbacks = new ArrayList<Cell>();
        xml.children(() -> {
            if ("default".equals(xml.name()) && fallbacks.isEmpty()) {
                fallbacks.add(xml.children(() -> { }));
            }
        });
        keys.put(id.text(), new Key(tag.get("attr.name").orElse(id).text(),
            tag.get("for").map(Cell::lowerCase).orElse("all"), fallbacks.stream().findFirst()));
        Limit.VALUES.check(keys.size(), tag.line());
    }

    private void graph() {
        boolean directed = xml.attributes().get("edgedefault").map(cell -> switch (cell.lowerCase()) {
            case "directed" -> true;
            case "undirected" -> false;
            default -> throw cell.error("edgedefault", "is neither directed nor undirected");
        }).orElse(false);
        xml.children(() -> {
            var tag = xml.attributes();
            if ("node".equals(xml.name())) {
                graph.addNode(tag.require("node", "id"), data("node"));
            } else if ("edge".equals(xml.name())) {
                graph.addEdge(tag.require("edge", "source"), tag.require("edge", "target"),
                    Optional.of(tag.get("directed").map(cell -> cell.yesOrNo("directed")).orElse(directed)),
                    data("edge"));
            } else if ("hyperedge".equals(xml.name())) {
                throw Errors.at(tag.line(), "a hyperedge is not a link; replace it by a node and edges");
            }
        });
    }

    private Attributes data(String domain) {
        var data = new Attributes(xml.line());
        keys.values().stream().filter(key -> key.domain().equals(domain) || "all".equals(key.domain()))
            .forEach(key -> key.fallback().ifPresent(cell -> data.put(key.name(), cell)));
        xml.children(() -> {
            if ("data".equals(xml.name())) {
                var id = xml.attributes().require("data", "key").text();
                var value = xml.children(() -> drawnLabel(data));
                if (!value.text().isEmpty()) {
                    data.put(keys.containsKey(id) ? keys.get(id).name() : id, value);
                }
            } else if ("graph".equals(xml.name())) {
                graph();
            }
        });
        return data;
    }

    /** The yEd editor keeps a label deep inside the description of a shape. */
    private void drawnLabel(Attributes data) {
        boolean label = "nodelabel".equals(xml.name()) || "edgelabel".equals(xml.name());
        var text = xml.children(() -> drawnLabel(data));
        if (label && data.get("label").isEmpty()) {
            data.put("label", text);
        }
    }
}
