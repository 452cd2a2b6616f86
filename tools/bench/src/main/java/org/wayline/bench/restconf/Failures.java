/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.restconf;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Which links to fail under some LSPs, and whether exactly the LSPs on them moved. */
record Failures(Map<String, List<String>> before) {
    private static final List<Integer> PERCENTILES = List.of(25, 50, 75, 90, 100);

    /** Returns links from a quiet one to the busiest. */
    List<String> links() {
        var load = before.values().stream().flatMap(List::stream)
            .collect(Collectors.groupingBy(link -> link, TreeMap::new, Collectors.counting()));
        var ranked = load.keySet().stream().sorted(Comparator.comparing(load::get)).toList();
        return PERCENTILES.stream().map(percent -> ranked.get((ranked.size() - 1) * percent / 100)).distinct().toList();
    }

    String verdict(Map<String, List<String>> after) {
        var failed = links();
        var affected = names(lsp -> !Collections.disjoint(before.get(lsp), failed));
        var moved = names(lsp -> !before.get(lsp).equals(after.get(lsp)));
        var cutOff = names(lsp -> after.getOrDefault(lsp, List.of()).isEmpty());
        boolean met = moved.equals(affected) && after.keySet().equals(before.keySet())
            && after.values().stream().allMatch(links -> Collections.disjoint(links, failed));
        return "Of " + before.size() + " LSPs, " + affected.size() + " crossed these links, " + moved.size()
            + " changed, and " + cutOff.size() + " have no path. Exactly the affected ones left them: "
            + (met ? "met" : "MISSED");
    }

    private Set<String> names(Predicate<String> test) {
        return before.keySet().stream().filter(test).collect(Collectors.toSet());
    }
}
