/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.joint;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.PathRequest;
import org.wayline.engine.graph.Graph;

/** What the paths between two given pairs of ends must not share. */
final class Risks {
    private final Graph graph;
    private final Cables cables;
    private final Disjointness disjointness;
    private final Set<String> commonEnds;

    Risks(Graph graph, Disjointness disjointness, PathRequest request, String otherSource, String otherDestination) {
        this.graph = graph;
        this.disjointness = disjointness;
        cables = Cables.of(graph);
        commonEnds = Stream.of(request.source(), request.destination())
            .filter(end -> end.equals(otherSource) || end.equals(otherDestination)).collect(Collectors.toSet());
    }

    boolean mayShare(String node) {
        return disjointness != Disjointness.NODE || commonEnds.contains(node);
    }

    /** Returns the risks of some links, in their order. */
    Set<Risk> of(int[] links) {
        var risks = new LinkedHashSet<Risk>();
        for (int link : links) {
            risks.add(new Risk(Disjointness.LINK, cables.cable(link)));
            for (int node : new int[] {graph.source(link), graph.destination(link)}) {
                if (!mayShare(graph.node(node).id())) {
                    risks.add(new Risk(Disjointness.NODE, node));
                }
            }
            if (disjointness == Disjointness.SRLG) {
                Arrays.stream(cables.srlgs(link)).forEach(srlg -> risks.add(new Risk(Disjointness.SRLG, srlg)));
            }
        }
        return risks;
    }

    /** Returns the links that run any of the risks. */
    BitSet links(Collection<Risk> risks) {
        var links = new BitSet();
        for (var risk : risks) {
            int index = (int) risk.number();
            if (risk.kind() == Disjointness.NODE) {
                Arrays.stream(graph.outgoing(index)).forEach(links::set);
                Arrays.stream(graph.incoming(index)).forEach(links::set);
            } else {
                (risk.kind() == Disjointness.LINK ? cables.links(index) : cables.linksIn(risk.number()))
                    .forEach(links::set);
            }
        }
        return links;
    }

    /** Names a risk of a path. A link is named in the direction in which the path crosses it. */
    String name(Risk risk, int[] path) {
        return switch (risk.kind()) {
            case SRLG -> "SRLG " + risk.number();
            case NODE -> "node '" + graph.node((int) risk.number()).id() + "'";
            case LINK -> {
                var link = graph.link(Arrays.stream(path).filter(each -> cables.cable(each) == risk.number())
                    .findFirst().orElseThrow());
                yield link.adjacency().lan().map(lan -> "LAN '" + lan + "'").orElse("link '" + link.id() + "'");
            }
        };
    }

    /** Returns what a pair must be, as in "no link-disjoint pair". */
    String adjective() {
        return (disjointness == Disjointness.SRLG ? "SRLG" : disjointness.name().toLowerCase(Locale.ROOT))
            + "-disjoint";
    }

    /**
     * One thing that can fail.
     *
     * @param number the index of a cable's first link or of a node, or the number of a group
     */
    record Risk(Disjointness kind, long number) {
    }
}
