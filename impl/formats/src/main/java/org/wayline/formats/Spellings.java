/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Matches the names that people type to nodes, whatever their case, width, way of accents, or final full stop. */
final class Spellings {
    private final Map<String, List<String>> nodes = new HashMap<>();
    private final Warnings warnings;

    Spellings(Warnings warnings) {
        this.warnings = warnings;
    }

    void add(String node) {
        nodes.computeIfAbsent(key(node), key -> new ArrayList<>(1)).add(node);
    }

    /** Returns the name as its node spells it; unchanged if no node, or more than one, could be meant. */
    Cell resolve(Cell name) {
        var candidates = nodes.getOrDefault(key(name.text()), List.of());
        if (candidates.size() != 1 || candidates.contains(name.text())) {
            return name;
        }
        warnings.add("a name that differs from a node's only in letter case, width or a final full stop is taken for "
            + "that node", name);
        return new Cell(candidates.getFirst(), name.line());
    }

    private static String key(String name) {
        var key = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
    }
}
