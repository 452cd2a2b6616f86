/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.sr;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wayline.bench.rig.RepetitaFiles;

/** Picks the REPETITA networks to compare the SR algorithms on. */
final class Repetita {
    static final int FEWEST_NODES = 20;
    /** The distributed algorithm is simulated message by message, which takes too long on more. */
    static final int MOST_NODES = 90;

    private Repetita() {
    }

    /** Returns up to that many networks, spread evenly over the sizes. One that cannot be read is noted and skipped. */
    static List<Topology> read(Path folder, int count, Consumer<String> notes) {
        var found = RepetitaFiles.read(folder, FEWEST_NODES, MOST_NODES, notes);
        int taken = Math.min(count, found.size());
        return IntStream.range(0, taken).mapToObj(i -> found.get((2 * i + 1) * found.size() / (2 * taken)))
            .map(each -> Topology.carrier(each.name(), Topology.Kind.REPETITA, each.network(), each.demands()))
            .toList();
    }
}
