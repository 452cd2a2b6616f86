/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.joint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.network.Adjacency;
import org.wayline.engine.graph.Graph;

/**
 * Which links of a snapshot fail together: a link and its way back, and all links across one LAN. Parallel links are
 * paired by their interface addresses, else by their LAN, else in their order. Links that are down keep their place.
 */
public final class Cables {
    private static final List<BiPredicate<Adjacency, Adjacency>> SIGNS = List.of(
        (out, back) -> faces(out, back) && faces(back, out),
        (out, back) -> faces(out, back) || faces(back, out),
        (out, back) -> out.lan().isPresent() && out.lan().equals(back.lan()),
        (out, back) -> out.lan().isEmpty() || back.lan().isEmpty());

    private final Graph graph;
    /** A link without a way back stands for its own. */
    private final int[] waysBack;
    private final int[] cables;
    private final Map<Integer, List<Integer>> byCable = new HashMap<>();
    private final Map<Long, List<Integer>> bySrlg = new HashMap<>();

    private Cables(Graph graph) {
        this.graph = graph;
        waysBack = IntStream.range(0, graph.linkCount()).toArray();
        var byEnds = IntStream.range(0, graph.linkCount()).boxed()
            .collect(Collectors.groupingBy(link -> List.of(graph.source(link), graph.destination(link))));
        byEnds.forEach((ends, links) -> {
            if (ends.getFirst() < ends.getLast()) {
                SIGNS.forEach(sign -> pair(links, byEnds.getOrDefault(ends.reversed(), List.of()), sign));
            }
        });
        cables = new int[waysBack.length];
        var firstOfLan = new HashMap<String, Integer>();
        for (int link = 0; link < cables.length; link++) {
            int back = waysBack[link];
            var lan = adjacency(link).lan().or(() -> adjacency(back).lan());
            cables[link] = lan.isEmpty() ? Math.min(link, back) : firstOfLan.merge(lan.orElseThrow(), link, Math::min);
            byCable.computeIfAbsent(cables[link], key -> new ArrayList<>()).add(link);
            for (long srlg : srlgs(link)) {
                bySrlg.computeIfAbsent(srlg, key -> new ArrayList<>()).add(link);
            }
        }
    }

    public static Cables of(Graph graph) {
        return graph.snapshotTable(Cables.class, Cables::new);
    }

    /** Returns the first of the links that count as one with this one. */
    public int cable(int link) {
        return cables[link];
    }

    public List<Integer> links(int cable) {
        return Collections.unmodifiableList(byCable.get(cable));
    }

    /** Returns the other direction of a link, or the link itself if it has none. */
    public int wayBack(int link) {
        return waysBack[link];
    }

    /** Returns every group that has a member, in order. */
    public List<Long> allSrlgs() {
        return bySrlg.keySet().stream().sorted().toList();
    }

    /** Returns the groups of a link and of its way back, in order. */
    long[] srlgs(int link) {
        return Stream.concat(graph.link(link).srlgs().stream(), graph.link(waysBack[link]).srlgs().stream())
            .mapToLong(Long::longValue).sorted().distinct().toArray();
    }

    public List<Integer> linksIn(long srlg) {
        return Collections.unmodifiableList(bySrlg.get(srlg));
    }

    private void pair(List<Integer> outward, List<Integer> inward, BiPredicate<Adjacency, Adjacency> sign) {
        for (int out : outward) {
            for (int back : inward) {
                if (waysBack[out] == out && waysBack[back] == back && sign.test(adjacency(out), adjacency(back))) {
                    waysBack[out] = back;
                    waysBack[back] = out;
                }
            }
        }
    }

    private Adjacency adjacency(int link) {
        return graph.link(link).adjacency();
    }

    private static boolean faces(Adjacency out, Adjacency back) {
        return out.localAddress().isPresent() && out.localAddress().equals(back.remoteAddress());
    }
}
