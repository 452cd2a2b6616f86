/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.Optional;
import java.util.regex.Pattern;
import org.wayline.api.Limit;

/** Reads the Graph Modelling Language: lists in brackets of keys and their values. */
final class GmlReader implements FormatReader {
    private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\w.-]*+");

    private final AttributedGraph graph;
    private GmlTokens tokens;
    private boolean directed;

    GmlReader(AttributedGraph graph) {
        this.graph = graph;
    }

    @Override
    public void read(String text) {
        tokens = new GmlTokens(text);
        list(new Cell("", 1), 0);
        graph.finish(directed, tokens.line());
    }

    /** Reads up to the end of the list that a key opened, and returns its plain values. Depth 0 is the file. */
    private Attributes list(Cell owner, int depth) {
        Limit.NESTING.check(depth, owner.line());
        var values = new Attributes(owner.line());
        for (var next = tokens.next(); next.isPresent(); next = tokens.next()) {
            var key = next.orElseThrow();
            if (depth > 0 && "]".equals(key.text())) {
                return values;
            }
            if (!KEY.matcher(key.text()).matches()) {
                throw key.error("the text", "stands where a key should; is a quotation mark or a bracket missing?");
            }
            var value = tokens.next().filter(token -> !"]".equals(token.text()))
                .orElseThrow(() -> key.error("the key", "has no value"));
            if ("[".equals(value.text())) {
                accept(key, depth, list(key, depth + 1));
            } else if (RouterNotation.isList(key.lowerCase())) {
                values.append(key.lowerCase(), GmlTokens.value(value));
            } else {
                values.put(key.text(), GmlTokens.value(value));
            }
        }
        if (depth > 0) {
            throw owner.error("the list", "is never closed");
        }
        return values;
    }

    private void accept(Cell key, int depth, Attributes values) {
        var kind = key.lowerCase();
        boolean member = "node".equals(kind) || "edge".equals(kind);
        if (member && depth != 1) {
            throw key.error("the list", "is not directly inside the graph; is a bracket missing above it?");
        } else if ("node".equals(kind)) {
            graph.addNode(values.require("node", "id"), values);
        } else if ("edge".equals(kind)) {
            graph.addEdge(values.require("edge", "source"), values.require("edge", "target"), Optional.empty(), values);
        } else if ("graph".equals(kind) && depth == 0) {
            directed = values.get("directed").map(cell -> cell.yesOrNo("directed")).orElse(false);
        }
    }
}
