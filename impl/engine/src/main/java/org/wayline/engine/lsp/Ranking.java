/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * What {@link Pooa} has learnt about one pair.
 *
 * @param entries its paths, the most rewarded first
 * @param unchanged for how many admissions in a row that order has held
 */
record Ranking(List<Rewarded> entries, int unchanged) {
    static Ranking of(List<int[]> paths) {
        return new Ranking(paths.stream().map(links -> new Rewarded(Arrays.stream(links).boxed().toList(), 0)).toList(),
            0);
    }

    List<List<Integer>> paths() {
        return entries.stream().map(Rewarded::links).toList();
    }

    boolean isStable() {
        return unchanged >= Pooa.PATHS;
    }

    /** Returns the ranking after an admission. A stable one learns no more, and a foreign path teaches nothing. */
    Ranking rewarding(List<Integer> path) {
        if (isStable() || !paths().contains(path)) {
            return this;
        }
        var rewarded = entries.stream()
            .map(entry -> entry.links.equals(path) ? new Rewarded(path, entry.reward + 1) : entry).toList();
        var sorted = rewarded.stream().sorted(Comparator.comparingLong(entry -> -entry.reward)).toList();
        return new Ranking(sorted, sorted.equals(rewarded) ? unchanged + 1 : 0);
    }

    /** A path, and how often it was taken. */
    record Rewarded(List<Integer> links, long reward) {
    }
}
