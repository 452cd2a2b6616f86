/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.bench.rig.RepetitaFiles.Instance;

/** A ring with random chords, and a gravity matrix as in REPETITA. */
public final class GeneratedNetwork {
    private static final long KBPS = 10_000_000;
    /** What shortest paths offer the busiest link. In REPETITA's Zoo networks it is 1 to 2.2. */
    private static final double PEAK_LOAD = 1.4;

    private GeneratedNetwork() {
    }

    public static Instance of(int size) {
        var random = new SplittableRandom(size);
        var links = new ArrayList<Link>();
        for (int i = 0; i < size; i++) {
            join(links, i, (i + 1) % size);
            if (i % 2 == 0) {
                join(links, i, (i + random.nextInt(2, size - 1)) % size);
            }
        }
        var network = new Network(IntStream.range(0, size).mapToObj(i -> Node.of("n" + i)).toList(), links);
        var masses = random.doubles(size).map(draw -> -Math.log(1 - draw)).toArray();
        var demands = new ArrayList<Demand>();
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (from != to) {
                    demands.add(new Demand(from + "-" + to, "n" + from, "n" + to,
                        Math.round(KBPS * masses[from] * masses[to])));
                }
            }
        }
        double scale = PEAK_LOAD * KBPS / peakKbps(network, demands);
        var name = "ring" + size;
        return new Instance(name, Path.of(name), network, demands.stream().map(each ->
            new Demand(each.id(), each.source(), each.destination(), Math.round(scale * each.bandwidthKbps())))
            .toList());
    }

    private static long peakKbps(Network network, List<Demand> demands) {
        var empty = new Books(network, "exact");
        var loads = new HashMap<String, Long>();
        for (var demand : demands) {
            empty.find(Books.request(demand.source(), demand.destination(), 0)).orElseThrow().links()
                .forEach(link -> loads.merge(link, demand.bandwidthKbps(), Long::sum));
        }
        return Collections.max(loads.values());
    }

    private static void join(List<Link> links, int one, int other) {
        links.add(Link.builder("l" + links.size(), "n" + one, "n" + other).capacityKbps(KBPS).build());
        links.add(Link.builder("l" + links.size(), "n" + other, "n" + one).capacityKbps(KBPS).build());
    }
}
