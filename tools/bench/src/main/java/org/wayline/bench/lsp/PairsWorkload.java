/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.request.LspRequest;

/**
 * Requests between three ingresses and two egresses, as in the POOA paper.
 *
 * @param requests the requests, in their order
 * @param leaving the requests whose LSPs end just before each one, by their places
 */
record PairsWorkload(List<LspRequest> requests, Map<Integer, List<Integer>> leaving) {
    private static final int INGRESSES = 3;
    private static final int EGRESSES = 2;
    /** A request is 1 to 3 units, and the median link has this many. */
    private static final int UNITS_PER_LINK = 60;
    private static final int MOST_HELD = 500;

    /** Draws a workload, whose size is set by how many requests CSPF admits before it first rejects one. */
    static PairsWorkload draw(Network network, long seed, boolean departures) {
        var random = new SplittableRandom(seed);
        int size = network.nodes().size();
        var ends = random.ints(0, size).distinct().limit(INGRESSES + EGRESSES)
            .mapToObj(node -> network.nodes().get(node).id()).toList();
        var capacities = network.links().stream().mapToLong(Link::reservableKbps).sorted().toArray();
        long unit = Math.max(1, capacities[capacities.length / 2] / UNITS_PER_LINK);
        Supplier<LspRequest> next = () -> Books.request(ends.get(random.nextInt(INGRESSES)),
            ends.get(INGRESSES + random.nextInt(EGRESSES)), unit * random.nextInt(1, 4));
        var trial = new Books(network, "cspf");
        int held = 1;
        while (held < MOST_HELD && trial.offer("lsp" + held, next.get())) {
            held++;
        }
        var requests = Stream.generate(next).limit(departures ? 6L * held : 3L * held / 2).toList();
        var leaving = new HashMap<Integer, List<Integer>>();
        for (int i = 0; departures && i < requests.size(); i++) {
            int end = i + 1 + (int) (1.2 * held * random.nextExponential());
            leaving.computeIfAbsent(end, any -> new ArrayList<>()).add(i);
        }
        return new PairsWorkload(requests, leaving);
    }

    static boolean suits(Network network) {
        return network.nodes().size() >= INGRESSES + EGRESSES && !network.links().isEmpty();
    }

    /** Offers all requests, and returns how many were rejected. */
    int play(Books books) {
        int rejected = 0;
        for (int i = 0; i < requests.size(); i++) {
            leaving.getOrDefault(i, List.of()).forEach(ended -> books.release("lsp" + ended));
            if (!books.offer("lsp" + i, requests.get(i))) {
                rejected++;
            }
        }
        return rejected;
    }
}
