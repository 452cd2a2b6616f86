/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wayline.api.network.LabelRange;
import org.wayline.api.network.Node;
import org.wayline.api.network.Router;
import org.wayline.engine.graph.Graph;

/** Which segments have a label. In a network where no node has a SID index, all count as having one. */
public final class Sids {
    private static final int NONE = Integer.MAX_VALUE;

    private final Graph graph;
    private final int[] indexes;
    private final int[] srgbSizes;
    private final boolean lacking;

    private Sids(Graph graph) {
        this.graph = graph;
        var routers = graph.network().nodes().stream().map(Node::router).toList();
        indexes = routers.stream().mapToInt(router -> router.sidIndex().orElse(NONE)).toArray();
        srgbSizes = routers.stream().map(router -> router.srgb().isEmpty() ? Router.USUAL_SRGB : router.srgb())
            .mapToInt(ranges -> ranges.stream().mapToInt(LabelRange::size).sum()).toArray();
        lacking = Arrays.stream(indexes).anyMatch(index -> index != NONE)
            && (Arrays.stream(indexes).max().orElseThrow() >= Arrays.stream(srgbSizes).min().orElseThrow()
                || IntStream.range(0, graph.linkCount()).anyMatch(link -> graph.link(link).up() && !hasLabel(link)));
    }

    public static Sids of(Graph graph) {
        return graph.snapshotTable(Sids.class, Sids::new);
    }

    /** Tells whether some segments have no label. Only then do the other methods apply. */
    public boolean areLacking() {
        return lacking;
    }

    public boolean hasLabel(int link) {
        return graph.link(link).adjacency().sid().isPresent();
    }

    /** Tells whether a node segment has a label at the node where it starts, which reads it. */
    public boolean hasLabel(int reader, int node) {
        return indexes[node] < srgbSizes[reader];
    }

    Optional<String> whyNoLabel(int link) {
        return hasLabel(link) ? Optional.empty()
            : Optional.of("link '" + graph.link(link).id() + "' has no adjacency SID");
    }

    Optional<String> whyNoLabel(int reader, int node) {
        if (hasLabel(reader, node)) {
            return Optional.empty();
        }
        var name = "node '" + graph.node(node).id() + "'";
        return Optional.of(indexes[node] == NONE ? name + " has no SID" : "the SID index " + indexes[node] + " of "
            + name + " does not fit the SRGB of '" + graph.node(reader).id() + "'");
    }
}
